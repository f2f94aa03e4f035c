using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Kleene.Commands.Views;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Platforms;
using Kleene.Courseware.Reports.Grades;
using static Kleene.Tests.Courseware.Classes.SampleClass;
using Grades = Kleene.Courseware.Grading;

namespace Kleene.Tests.Courseware.Classes;

[TestClass]
public class GradeCommandTests
{
    [TestMethod]
    public void One_file_is_graded_on_its_own_exercise()
    {
        using var workspace = new Workspace();

        var json = workspace.Run("grade", Folder, workspace.Write("reset.ctl", "!EF AG !reset"), "--format", "json")
            .Expect(0).Json;

        var submission = json["submissions"].AsArray().Single();
        Assert.AreEqual(1, (int)json["version"]);
        Assert.AreEqual((2, 2), ((int)submission["score"], (int)submission["max"]));
        Assert.AreEqual("reset", (string)submission["exercises"].AsArray().Single()["id"]);
    }

    [TestMethod]
    [DataRow("K1800", "absent")]
    [DataRow("K1801", "broken.zip")]
    [DataRow("K1802", "other.ctl")]
    public void What_cannot_be_graded_is_bad_input(string code, string name)
    {
        using var workspace = new Workspace();
        workspace.Write("broken.zip", "no zip");
        workspace.Write("other.ctl", Right);

        Assert.Contains(code, workspace.Run("grade", Folder, workspace.PathOf(name)).Expect(2).Error);
    }

    [TestMethod]
    public void Two_runs_give_identical_reports_whatever_the_threads_and_wherever_they_lie()
    {
        using var workspace = new Workspace();
        foreach (string file in Directory.GetFiles(Example("submissions"), "*", SearchOption.AllDirectories))
        {
            workspace.Write(Path.GetRelativePath(Example(""), file), File.ReadAllText(file));
        }

        string reports = workspace.PathOf("submissions/reports");
        string[] first = Run("1");

        Assert.HasCount(12, first);
        CollectionAssert.AreEqual(first, Run("3"));

        string[] Run(string jobs)
        {
            workspace.Run(
                "grade", Folder, workspace.PathOf("submissions"), "--out", reports, "--jobs", jobs,
                "--moodle", Example("worksheet.csv")).Expect(0);
            return [.. Directory.GetFiles(reports, "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText)];
        }
    }

    [TestMethod]
    public void Identical_answers_are_graded_once_and_wrong_ones_are_grouped_by_meaning()
    {
        string[] answers = ["EF reset", "EF reset\r\n", "!AG !reset", "AG AF reset", "AG reset", Right, "AG ("];
        var roster = ReadZip(answers.Select((text, student) => ($"s-{student}/reset.ctl", (object)text)));

        var graded = ClassGrader.Grade(roster, new Workers(2));

        var groups = MeaningGroups.Of(graded, new Workers(2))["reset"];
        Assert.AreEqual(6, graded.Distinct);
        Assert.AreSame(graded.Submissions[0].Marks[0].Grade, graded.Submissions[1].Marks[0].Grade);
        CollectionAssert.AreEquivalent(
            new[] { "s-0 s-1 s-2", "s-3", "s-4" },
            groups.Select(group => string.Join(' ', group.Marks.Select(mark => mark.Student.Name))).ToArray());
    }

    [TestMethod]
    public void A_goal_that_never_ends_costs_that_answer_alone()
    {
        using var workspace = new Workspace();
        const string Even = "even(0).\neven(s(s(N))) :- even(N).";
        string exercise = workspace.Write(
            "even.md", $"---\nlanguage: horn\nsteps: 5000000\n---\n# Even\nDefine it.\n```solution\n{Even}\n```\n");
        const string Slow = "even(_) :- between(1,1000000000,_), fail.";
        string zip = workspace.Write("class.zip", Zip(("s-1/even.pl", Slow), ("s-2/even.pl", Even)));

        var outcome = workspace.Run("grade", exercise, zip, "--format", "csv").Expect(0);

        Assert.EndsWith("s-1,,0,1,even,undecided\ns-2,,1,1,,1\n", outcome.Output);
        Assert.Contains("K1806", outcome.Error);
    }

    [TestMethod]
    public void A_seeded_exercise_is_graded_on_the_instance_that_was_handed_out()
    {
        using var workspace = new Workspace();
        string exercise = workspace.Write("week/where.md", """
            ---
            language: datalog
            kind: predict
            seeded: true
            graded: true
            ---
            # Where
            ```given
            goal(X) :- e(X,Y), p(Y).
            ```
            ```data
            e(a,b). e(b,c). e(c,d). e(d,f). e(f,g). e(g,a). p(a). p(c). p(d).
            ```
            """);
        string own = workspace.PathOf("class/student-001");
        workspace.Run("export", "handout", exercise, "--out", own, "--student", "student-001").Expect(0);
        string[] blocks = File.ReadAllText($"{own}/statements/where.md").Split("```");
        var rows = workspace.Run(
            "run", workspace.Write("p.dl", blocks[1][7..] + blocks[3][7..]), "--query", "goal", "--format", "json");
        string answer = $"{{{string.Join(", ", rows.Json["answers"].AsArray().Select(row => row[0]))}}}";
        File.AppendAllText($"{own}/where.txt", answer);
        workspace.Write("class/student-002/where.txt", $"% The instance of: student-002\n{answer}");

        string all = workspace.Run("grade", exercise, workspace.PathOf("class"), "--format", "csv").Expect(0).Output;

        Assert.Contains("student-001,,1,1,,1\nstudent-002,,0.67,1,,0.67", all);
        Assert.Contains("student-001  1/1", workspace.Run("grade", exercise, $"{own}/where.txt").Output);
    }

    [TestMethod]
    public void Names_and_answers_stay_text_and_nothing_leaves_the_report_folder()
    {
        using var workspace = new Workspace();
        string zip = workspace.Write("in/class.zip", Zip(
            ("../../=1+1/reset.ctl", "<script>\u001B[2J"),
            ("/<b>s/reset.ctl", Right),
            ("<B>S/reset.ctl", Right)));

        var outcome = workspace.Run("grade", Folder, zip, "--out", workspace.PathOf("in/out")).Expect(0);

        string[] files = [.. Directory.GetFiles(workspace.Root, "*", SearchOption.AllDirectories).Except([zip])];
        string pages = string.Concat(files.Where(file => Path.GetExtension(file) == ".html").Select(File.ReadAllText));
        Assert.HasCount(8, files);
        Assert.IsTrue(files.All(file => file.StartsWith(workspace.PathOf("in/out"), StringComparison.Ordinal)));
        Assert.Contains("&lt;script&gt;", pages);
        Assert.IsFalse(pages.Contains("<script") || pages.Contains("<b>") || outcome.Output.Contains('\u001B'));
        Assert.Contains("\n'=1+1,,0,5,", File.ReadAllText(workspace.PathOf("in/out/grades.csv")));
        Assert.AreEqual("6", XDocument.Load(workspace.PathOf("in/out/junit.xml")).Root.Attribute("tests").Value);
    }

    [TestMethod]
    [DataRow("student-001", "student-001")]
    [DataRow(" @x", "' @x")]
    [DataRow("-a,\"b\"", "\"'-a,\"\"b\"\"\"")]
    [DataRow("a;=b\n+c", "\"a;'=b +c\"")]
    public void A_cell_never_begins_a_formula(string text, string cell) => Assert.AreEqual(cell, GradeCsv.Text(text));

    [TestMethod]
    public void An_undecided_answer_is_flagged_in_every_output()
    {
        using var workspace = new Workspace();
        var roster = ReadZip(("student-001/reset.ctl", Right)) with { Exercises = [Exercises[0]] };
        var submission = roster.Submissions[0];
        var grade = new Grades.Grade(Grades.Outcome.Undecided, 0, 2, "The steps ran out.");
        var graded = new GradedClass(
            roster, [new(submission, [new(submission.Student, Exercises[0], submission.Answers["reset"], grade)])], 1);
        var bag = new DiagnosticBag();

        var disk = new DiskFiles();
        new ReportFolder(workspace.Root, ["class"], disk, bag).Write(graded, [], new Workers(1));
        PrairieLearn.WriteResults(graded.Submissions[0], workspace.Root, disk, bag);
        string moodle = Filled(MoodleWorksheet.Read(disk, Example("worksheet.csv"), null, null, bag));
        string canvas = Filled(CanvasGradebook.Read(disk, Example("gradebook.csv"), "Week 2", bag));

        Assert.Contains("needs review: reset", GradeText.Print(graded));
        Assert.Contains("student-001,,0,2,reset,undecided", Report("grades.csv"));
        Assert.IsTrue((bool)JsonNode.Parse(Report("grades.json"))["submissions"][0]["exercises"][0]["needsReview"]);
        Assert.Contains("<error type=\"undecided\"", Report("junit.xml"));
        Assert.Contains("1 answer needs review", Report("index.html"));
        Assert.Contains("Not scored yet: reset", Report("students/student-001.html"));
        Assert.IsFalse((bool)JsonNode.Parse(Report("results/results.json"))["gradable"]);
        Assert.Contains(",,10.00,Yes,\"Monday, 2 March 2026, 9:11 AM\",-,\"Graded by Kleene: needs review", moodle);
        Assert.AreEqual(File.ReadAllText(Example("gradebook.csv")), canvas);
        Assert.AreEqual("K1839", bag.Single().Code);

        string Filled(Gradebook book) => Encoding.UTF8.GetString(book.Fill(graded, bag).Bytes);

        string Report(string name) => File.ReadAllText(workspace.PathOf(name));
    }

    [TestMethod]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        using var workspace = new Workspace();
        string path = workspace.Write("grades.json", "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.WriteByte(1);
            throw new IOException();
        }));

        Assert.AreEqual("old", File.ReadAllText(Directory.GetFiles(workspace.Root).Single()));
    }

    [TestMethod]
    public void The_bar_is_redrawn_on_one_line_and_wiped()
    {
        using var terminal = new StringWriter();
        using (var bar = new ProgressBar(terminal))
        {
            new Workers(2, bar.Show).Map("Grading", [1, 2], item => item);
        }

        string[] frames = terminal.ToString().Split('\r');
        Assert.AreEqual($"Grading  {new string('█', 15)}{new string('░', 15)} 1/2", frames[1]);
        Assert.AreEqual(new string(' ', frames[2].Length), frames[3]);
    }
}
