using System.Text;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Platforms;
using static Kleene.Tests.Courseware.Classes.SampleClass;

namespace Kleene.Tests.Courseware.Classes;

[TestClass]
public class GeneratedClassTests
{
    private const int Classes = 400;

    [TestMethod]
    public void Each_mark_is_on_its_owners_row_or_is_reported()
    {
        using var workspace = new Workspace();
        int reported = 0;
        for (int seed = 0; seed < Classes; seed++)
        {
            var made = new GeneratedClass(seed);
            string about = $"Seed {seed}:\n{made.Sheet}{string.Join('\n', made.Files.Keys)}";
            var (disk, bag) = (new DiskFiles(), new DiagnosticBag());
            string sheet = workspace.Write("sheet.csv", made.Sheet);
            Gradebook book = made.Kind == "canvas"
                ? CanvasGradebook.Read(disk, sheet, made.GradeTitle, bag)
                : MoodleWorksheet.Read(disk, sheet, made.GradeTitle, null, bag);
            var roster = new ClassReader(Exercises, disk, bag) { Enrolment = book.Enrolment }
                .Read(workspace.Write("class.zip", Zip(made.Files.Select(file => (file.Key, file.Value)))));

            var filled = book.Fill(ClassGrader.Grade(roster with { Exercises = [Exercises[0]] }, new Workers(1)), bag);

            double?[] marks = made.MarksIn(Encoding.UTF8.GetString(filled.Bytes));
            int missing = marks.Zip(made.Expected).Count(row => row.First is null && row.Second is >= 0);
            int accounted = roster.Strays.Count + roster.PassedOver.Count + roster.Submissions.Sum(one =>
                one.Answers.Count + one.Unmatched.Count + one.Notes.Count(note => note.Contains("not graded"))
                + one.Alternatives.Values.Sum(others => others.Rivals.Count));
            Assert.IsTrue(marks.Zip(made.Expected).All(row => row.First is null || row.First == row.Second), about);
            Assert.IsTrue(missing == 0 || (made.HasNamesakes && filled.LeftOut.Count > 0), about);
            Assert.IsTrue(!made.Expected.Contains(GeneratedClass.Doubtful) || filled.LeftOut.Count > 0, about);
            Assert.AreEqual(made.Files.Count, accounted, about);
            reported += missing > 0 ? 1 : 0;
        }

        Assert.IsGreaterThan(0, reported);
    }
}
