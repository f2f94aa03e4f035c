using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Platforms;
using static Kleene.Courseware.Reports.Grades.Page;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>
/// The teacher's page: what needs review, how each exercise went, its wrong answers by meaning, the students.
/// </summary>
internal sealed class ClassPage(
    GradedClass graded,
    ILookup<string, MeaningGroup> groups,
    IReadOnlyDictionary<Student, string> pages,
    Pictures pictures,
    IReadOnlyList<FilledBook> books)
{
    /// <summary>The groups of one exercise that are shown with their pictures. The rest are folded away.</summary>
    private const int MostOpen = 4;

    private const int MostQuoted = 1_500;

    private static readonly Outcome[] Counted = Enum.GetValues<Outcome>();

    public string Print() => Of("Class report", string.Concat([
        $"<p>{GradeWords.Summary(graded)} <a href=\"#class:students\">Go to the students</a>.</p>\n",
        Review(),
        .. books.Select(LeftOut),
        Table(
            ["Exercise", "Outcomes", .. Counted.Select(Legend), "#Mean"],
            graded.Exercises.Select(ExerciseRow)),
        .. graded.Exercises.Select(Section),
        "<h2 id=\"class:students\">Students</h2>\n",
        Table(["Student", "Exercises", "#Points"], graded.Submissions.Select(StudentRow)),
        Files(),
    ]));

    private static string Legend(Outcome outcome) =>
        $"#<span class=\"marks\"><a class=\"{GradeWords.Word(outcome)}\"></a></span> {outcome}";

    private string Review()
    {
        var undecided = graded.Marks.Where(mark => mark.Grade.NeedsReview).ToList();
        var items = undecided
            .GroupBy(mark => (mark.Exercise.Id, Why: mark.Grade.Summary.Replace("Undecided: ", "")))
            .Select(marks => $"{Escape(marks.Key.Id)}: {Names(marks)}<br><small>{Escape(marks.Key.Why)}</small>");
        return undecided.Count == 0 ? "" : $"""
            <div class="flag">
            <p><strong>{Plural.Of(undecided.Count, "answer needs", "answers need")} review.</strong>
            An undecided answer has no points until you have graded it.</p>
            {List(items)}</div>

            """;
    }

    private string LeftOut(FilledBook book) => book.LeftOut.Count == 0 ? "" : $"""
        <div class="flag">
        <p><strong>{Plural.Of(book.LeftOut.Count, "grade is", "grades are")} not in {book.FileName}.</strong></p>
        {List(book.LeftOut.Select(one => $"{Link(one.Student)}: {Escape(one.Why)}."))}</div>

        """;

    private string ExerciseRow(Exercise exercise, int place)
    {
        var counts = graded.MarksIn(place).ToLookup(mark => mark.Grade.Outcome);
        var parts = counts.OrderBy(outcome => outcome.Key).Select(outcome =>
            $"<span class=\"{GradeWords.Word(outcome.Key)}\" style=\"flex:{outcome.Count()}\" "
            + $"title=\"{outcome.Count()} {GradeWords.Word(outcome.Key)}\"></span>");
        double mean = graded.MarksIn(place).Average(mark => mark.Grade.Score);
        return $"<td><a href=\"#{Escape(exercise.Id)}\">{Escape(exercise.Title)}</a></td>"
            + $"<td><div class=\"bar\">{string.Concat(parts)}</div></td>"
            + string.Concat(Counted.Select(outcome => Number($"{counts[outcome].Count():N0}")))
            + Number(GradeWords.OutOf(mean, exercise.Points));
    }

    private string Section(Exercise exercise, int place)
    {
        var meanings = groups[exercise.Id].ToList();
        var wrong =
            graded.MarksIn(place).Where(mark => mark.Grade.Outcome is Outcome.Wrong or Outcome.Partial).ToList();
        var invalid = graded.MarksIn(place).Where(mark => mark.Grade.Outcome == Outcome.Invalid).ToList();
        string lead = wrong.Count == 0 ? "No answer has a wrong meaning."
            : exercise.IsSeeded ? $"Each student has an instance of their own. Wrong: {Names(wrong)}."
            : $"{Plural.Of(wrong.Count, "wrong answer")}, with {Plural.Of(meanings.Count, "meaning")}.";
        var reasons = invalid
            .GroupBy(mark => mark.Grade.Diagnostics is [var first, ..] ? first.Message : mark.Grade.Summary)
            .OrderByDescending(reason => reason.Count())
            .Select(reason => $"{Escape(reason.Key)}: {Names(reason)}");
        var rare = meanings.Skip(MostOpen).Select(group => Group(group, ""));
        return string.Concat([
            $"<h2 id=\"{Escape(exercise.Id)}\">{Escape(exercise.Title)} <small>{Escape(exercise.Id)}</small></h2>\n",
            $"<p>{lead}</p>\n",
            .. meanings.Take(MostOpen).Select(group => Group(group, pictures.Of(group.Example.Grade))),
            Folded(meanings.Count - MostOpen, "rarer meaning", string.Concat(rare)),
            Folded(invalid.Count, "invalid answer", List(reasons)),
        ]);
    }

    private string Group(MeaningGroup group, string picture)
    {
        var grade = group.Example.Grade;
        var writers = group.Texts.Select((text, place) =>
            $"{(place == 0 ? "" : Answer(text.Key, MostQuoted))}<p class=\"soft\">{Names(text)}</p>\n");
        string forms = group.Texts.Count > 1 ? $" <small>written in {group.Texts.Count:N0} ways</small>" : "";
        return $"""
            <div class="group">
            <h3>{Plural.Of(group.Count, "student")}{forms}</h3>
            {Answer(group.Texts[0].Key, MostQuoted)}<p>{Escape(grade.Summary)}</p>
            <details><summary>Feedback and counterexample</summary><pre>{Escape(grade.Details)}</pre>{picture}</details>
            <details><summary>Who wrote what</summary>{string.Concat(writers)}</details>
            </div>

            """;
    }

    private static string Folded(int count, string noun, string content) =>
        count <= 0 ? "" : $"<details><summary>{Plural.Of(count, noun)}</summary>\n{content}</details>\n";

    private string StudentRow(GradedSubmission submission)
    {
        var student = submission.Student;
        var marks = submission.Marks.Select(mark =>
            $"<a class=\"{GradeWords.Word(mark.Grade.Outcome)}\" href=\"{Address(mark)}\" "
            + $"title=\"{Escape(mark.Exercise.Id)}: {GradeWords.Word(mark.Grade.Outcome)}\"></a>");
        string flags = (student.IsLate ? " <small>late</small>" : "")
            + (submission.NeedsReview ? " " + Badge(Outcome.Undecided) : "");
        return $"<td>{Link(student)}{flags}</td><td class=\"marks\">{string.Concat(marks)}</td>"
            + Number(GradeWords.OutOf(submission));
    }

    private string Files()
    {
        string[] notes =
        [
            .. from submission in graded.Submissions
               from note in GradeWords.Notes(submission.Submission, most: int.MaxValue)
               select $"{Link(submission.Student)}: {Escape(note)}",
            .. graded.Roster.Strays.Select(file => $"{Escape(file)} belongs to no student."),
        ];
        var others = graded.Roster.PassedOver;
        string rest = Folded(
            others.Count, "other file",
                List(others.Select(one => Escape($"{one.File} was not graded: {one.Reason}."))));
        return notes.Length + others.Count == 0 ? "" : $"<h2>Files</h2>\n{List(notes)}{rest}";
    }

    private string Names(IEnumerable<Mark> marks) =>
        string.Join(", ", marks.Select(mark => $"<a href=\"{Address(mark)}\">{Escape(mark.Student.Name)}</a>"));

    private string Link(Student student) => $"<a href=\"{Escape(pages[student])}\">{Escape(student.Label)}</a>";

    private string Address(Mark mark) => Escape($"{pages[mark.Student]}#{mark.Exercise.Id}");
}
