using Kleene.Courseware.Classes;
using static Kleene.Tests.Courseware.Classes.SampleClass;

namespace Kleene.Tests.Courseware.Classes;

[TestClass]
public class ClassReaderTests
{
    [TestMethod]
    [DataRow("given: reset route", "reset.ctl", "route.dl", "README.md", "reset.md")]
    [DataRow("given: reset route", "reset.ctl", "old/reset.ctl", "more/route.dl")]
    [DataRow("given: reset route", "reset/reset.ctl", "route/route.dl")]
    [DataRow("given: reset", "answers/reset.ctl")]
    [DataRow("s-1: reset", "s-1/answers/reset.ctl")]
    [DataRow("s-1: reset", "week/s-1/reset.ctl")]
    [DataRow("s-2: reset | s-10: route", "s-10/route.dl", "s-2/reset.ctl")]
    [DataRow("s-1: reset | s-2:", "s-1/reset.ctl", "s-2/essay.pdf")]
    [DataRow("s-1: reset | s-2:", "s-1/reset.ctl", "s-2/")]
    [DataRow("s-1: reset | s-2: reset", "reset.ctl", "s-1/reset.ctl", "s-2/a/b/reset.ctl")]
    [DataRow("s-1: reset | s-2: reset", "a/b/s-1/reset.ctl", "a/b/s-2/reset.ctl", "__MACOSX/a/._b", "a/.DS_Store")]
    [DataRow("s-1: reset | s-2: reset", "answers/s-1/reset.ctl", "answers/s-2/reset.ctl", "docs/list.pdf")]
    [DataRow(
        "s 1 (7): reset | s 1 (8): route",
        "s 1_7_assignsubmission_file/reset.ctl",
        "s 1_8_assignsubmission_file_/a/route.dl")]
    [DataRow(
        "s-1 (7): reset route",
        "top/s-1_7_assignsubmission_file_reset.ctl",
        "top/s-1_7_assignsubmission_file_route.dl")]
    [DataRow("Default team: reset", "Default team_assignsubmission_file/reset.ctl")]
    [DataRow(
        "s1 (7): reset route | s2 (8): reset",
        "s1_7_100_reset.ctl",
        "s1_7_101_route-1.dl",
        "s2_LATE_8_102_Reset.ctl.txt")]
    [DataRow("anon_a1B2 (a1B2): reset", "LATE_anon_a1B2_100_reset.ctl")]
    [DataRow("given: reset route", "reset.ctl", "route.dl", "scan_2026_03_page.png")]
    public void A_zip_and_its_folder_give_the_same_students(string expected, params string[] paths)
    {
        using var workspace = new Workspace();
        foreach (string path in paths)
        {
            _ = path.EndsWith('/')
                ? Directory.CreateDirectory(workspace.PathOf($"given/{path}")).Name
                : workspace.Write($"given/{path}", Right);
        }

        Assert.AreEqual(expected, Read(workspace.PathOf("given")).Outline());
        Assert.AreEqual(expected, ReadZip(paths.Select(path => (path, (object)Right))).Outline());
    }

    [TestMethod]
    [DataRow("Reset.CTL", "reset")]
    [DataRow("reset-1.ctl", "reset")]
    [DataRow("reset (2).ctl", "reset")]
    [DataRow("reset - Copy.ctl", "reset")]
    [DataRow("reset.ctl.txt", "reset")]
    [DataRow("reset.ctl-1.txt", "reset")]
    [DataRow("reset.ctl.ctl", "reset")]
    [DataRow("reset.txt", "reset")]
    [DataRow("reset", "reset")]
    [DataRow("reset.dl", null)]
    [DataRow("reset.pdf", null)]
    [DataRow("rest.ctl", null)]
    [DataRow("-1.txt", null)]
    public void Near_misses_of_a_name_are_matched_and_no_others(string name, string id) =>
        Assert.AreEqual(id, new FileMatcher(Exercises).Match(name)?.Exercise.Id);

    [TestMethod]
    public void An_id_that_ends_in_a_number_is_no_copy()
    {
        var matcher = new FileMatcher([Exercises[0], Exercises[0] with { Id = "reset-1" }]);

        Assert.AreEqual("reset-1", matcher.Match("Reset_1.ctl").Exercise.Id);
        Assert.AreEqual("reset-1", matcher.Match("reset-1-1.ctl").Exercise.Id);
    }

    [TestMethod]
    public void Of_two_files_for_one_answer_the_choice_is_reported()
    {
        var canvas = ReadZip(("s_7_100_reset.ctl", "first"), ("s_7_101_reset-1.ctl", "later")).Submissions[0];
        var blank = ReadZip(("reset.ctl", "\n"), ("reset.ctl.txt", "work"), ("ruote.dl", "")).Submissions[0];

        Assert.AreEqual("later", canvas.Answers["reset"].Text);
        Assert.Contains("reset.ctl was not graded: reset-1.ctl also answers reset.", canvas.Notes);
        Assert.AreEqual("work", blank.Answers["reset"].Text);
        Assert.AreEqual("ruote.dl", blank.Unmatched.Single());
    }

    [TestMethod]
    public void A_students_own_zip_is_opened_and_a_bad_one_costs_only_itself()
    {
        var roster = ReadZip(
            ("s-1.zip", Zip(("work/reset.ctl", Right), ("__MACOSX/work/._route.dl", "\0"))),
            ("s-2/mine.zip", Zip(("route.dl", "x"), ("deeper.zip", Zip(("reset.ctl", Right))))),
            ("s-3/mine.zip", "no zip"),
            ("s-3/reset.ctl", Right));

        Assert.AreEqual("s-1: reset | s-2: route | s-3: reset", roster.Outline());
        Assert.AreEqual("mine.zip/deeper.zip", roster.Submissions[1].Unmatched.Single());
        Assert.AreEqual("mine.zip was not opened: it is damaged, or is no zip.", roster.Submissions[2].Notes.Single());
    }

    [TestMethod]
    public void Typed_text_is_cut_at_the_lines_that_name_exercises()
    {
        const string Page = "<html><head><title>t</title></head><body><p>reset:</p><p>AG&nbsp;(a -&gt;</p>\n"
            + "<p>reset</p><p>)</p><p><b>route.dl</b><br />a.<br>\nb.</p></body></html>";

        var answers = ReadZip(("s_7_assignsubmission_onlinetext/onlinetext.html", Page)).Submissions[0].Answers;

        Assert.AreEqual("AG (a ->\nreset\n)", answers["reset"].Text);
        Assert.AreEqual("a.\nb.", answers["route"].Text);
    }

    [TestMethod]
    [DataRow("s_7_assignsubmission_onlinetext_onlinetext.html", "<p>AG EF reset</p>")]
    [DataRow("s_7_text.html", "<h1>Week 1: s</h1><div><p>AG EF reset</p></div>")]
    [DataRow("s_7_100_my answer.ctl", "AG EF reset\r\n")]
    [DataRow("s.ctl", "AG EF reset")]
    public void With_one_exercise_an_answer_needs_no_name(string name, string content)
    {
        using var workspace = new Workspace();
        string classmate = name.Replace("s_7", "t_8").Replace("s.c", "t.c");
        string zip = workspace.Write("given.zip", Zip((name, content), (classmate, "")));

        var roster = new ClassReader([Exercises[0]], new DiskFiles(), new DiagnosticBag()).Read(zip);

        Assert.HasCount(2, roster.Submissions);
        Assert.AreEqual(Right, roster.Submissions[0].Answers["reset"].Text);
    }

    [TestMethod]
    public void A_huge_or_binary_file_is_one_answers_problem()
    {
        var roster = ReadZip(
            ("s-1/reset.ctl", new string(' ', SubmissionReader.MostAnswerBytes + 1)),
            ("s-1/route.dl", "fine."),
            ("s-2/reset.ctl", new byte[] { 1, 0, 0, 200, 3, 4, 5, 6, 7, 8, 9, 10, 0, 0 }));

        Assert.AreEqual("K1810", roster.Submissions[0].Answers["reset"].Problem.Code);
        Assert.IsNull(roster.Submissions[0].Answers["route"].Problem);
        Assert.AreEqual("K1811", roster.Submissions[1].Answers["reset"].Problem.Code);
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void A_link_is_not_followed()
    {
        using var workspace = new Workspace();
        workspace.Write("class/s-1/reset.ctl", Right);
        workspace.Write("class/s-2/route.dl", "");
        File.CreateSymbolicLink(workspace.PathOf("class/s-2/reset.ctl"), "../s-1/reset.ctl");

        Assert.AreEqual("K1812", Read(workspace.PathOf("class")).Submissions[1].Answers["reset"].Problem.Code);
    }
}
