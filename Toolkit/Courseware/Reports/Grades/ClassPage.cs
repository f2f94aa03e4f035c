using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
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

    public string Print() => Of(
        "Class report",
        $"<p>{GradeWords.Summary(graded)} <a href=\"#class:students\">Go to the students</a>.</p>\n",
        Review(),
        Html.Join(books.Select(book => LeftOut(book.LeftOut, "grade", book.FileName))),
        Html.Join(books.Select(book => LeftOut(book.NotReturned, "page", book.ZipName))),
        Table(
            [Head($"Exercise"), Head($"Outcomes"), .. Counted.Select(Legend), NumberHead($"Mean")],
            graded.Exercises.Select(ExerciseRow)),
        Html.Join(graded.Exercises.Select(Section)),
        $"<h2 id=\"class:students\">Students</h2>\n",
        Table([Head($"Student"), Head($"Exercises"), NumberHead($"Points")], graded.Submissions.Select(StudentRow)),
        HandMarks(),
        Files());

    private static Html Legend(Outcome outcome) =>
        NumberHead($"<span class=\"marks\"><a class=\"{GradeWords.Word(outcome)}\"></a></span> {outcome.ToString()}");

    private Html Review()
    {
        var undecided = graded.Marks.Where(mark => mark.Grade.NeedsReview).ToList();
        var causes = undecided.GroupBy(mark => (mark.Exercise.Id, Why: mark.Grade.Summary.Replace("Undecided: ", "")));
        return Html.If(undecided.Count > 0, $"""
            <div class="flag">
            <p><strong>{Plural.Of(undecided.Count, "answer needs", "answers need")} review.</strong>
            An undecided answer has no points until you have marked it, as with <code>kleene review</code>.</p>
            {List(causes, marks => $"{marks.Key.Id}: {Names(marks)}<br><small>{marks.Key.Why}</small>")}</div>

            """);
    }

    private Html LeftOut(IReadOnlyList<(Student Student, string Why)> students, string noun, string file) =>
        Html.If(students.Count > 0, $"""
            <div class="flag">
            <p><strong>{Plural.Of(students.Count, $"{noun} is", $"{noun}s are")} not in {file}.</strong></p>
            {List(students, one => $"{Link(one.Student)}: {one.Why}.")}</div>

            """);

    private Html HandMarks()
    {
        var rows = graded.Marks.SelectMany(mark => mark.Hand.Select(hand => Row(mark, hand))).ToList();
        Html[] heads =
            [Head($"Student"), Head($"Exercise"), NumberHead($"Yours"), NumberHead($"Kleene's"), Head($"Comment")];
        return Html.If(rows.Count > 0, $"<h2>Your marks <small>{graded.MarksFile}</small></h2>\n{Table(heads, rows)}");

        Html Row(Mark mark, HandMark hand) =>
            $"<td>{Names([mark])}</td><td>{hand.Question.Id}"
            + $"{Html.If(hand.IsOutdated, $" <span class=\"badge undecided\">changed since</span>")}</td>"
            + $"{Number(hand.Score is { } score ? GradeWords.Points(score) : "")}"
            + $"{Number(GradeWords.OutOf(mark.AutomaticOn(hand.Question)))}<td>{hand.Comment}</td>";
    }

    private Html ExerciseRow(Exercise exercise, int place)
    {
        var counts = graded.MarksIn(place).ToLookup(mark => mark.Grade.Outcome);
        var parts = counts.OrderBy(outcome => outcome.Key).Select(outcome => Html.Of(
            $"<span class=\"{GradeWords.Word(outcome.Key)}\" style=\"flex:{outcome.Count()}\" "
            + $"title=\"{outcome.Count()} {GradeWords.Word(outcome.Key)}\"></span>"));
        double mean = graded.MarksIn(place).Average(mark => mark.Grade.Score);
        return $"<td><a href=\"#{exercise.Id}\">{exercise.Title}</a></td>"
            + $"<td><div class=\"bar\">{Html.Join(parts)}</div></td>"
            + $"{Html.Join(Counted.Select(outcome => Number($"{counts[outcome].Count():N0}")))}"
            + $"{Number(GradeWords.OutOf(mean, exercise.Points))}";
    }

    private Html Section(Exercise exercise, int place)
    {
        var meanings = groups[exercise.Id].ToList();
        var wrong =
            graded.MarksIn(place).Where(mark => mark.Automatic.Outcome is Outcome.Wrong or Outcome.Partial).ToList();
        var invalid = graded.MarksIn(place).Where(mark => mark.Grade.Outcome == Outcome.Invalid).ToList();
        var lead = exercise.IsManual ? Html.Of($"A teacher marks these answers.")
            : wrong.Count == 0 ? Html.Of($"No answer has a wrong meaning.")
            : exercise.IsSeeded ? Html.Of($"Each student has an instance of their own. Wrong: {Names(wrong)}.")
            : $"{Plural.Of(wrong.Count, "wrong answer")}, with {Plural.Of(meanings.Count, "meaning")}.";
        var reasons = invalid
            .GroupBy(mark => mark.Grade.Diagnostics is [var first, ..] ? first.Message : mark.Grade.Summary)
            .OrderByDescending(reason => reason.Count());
        var rare = meanings.Skip(MostOpen).Select(group => Group(group, Html.Empty));
        return Html.Join([
            $"<h2 id=\"{exercise.Id}\">{exercise.Title} <small>{exercise.Id}</small></h2>\n",
            $"<p>{lead}</p>\n",
            .. meanings.Take(MostOpen).Select(group => Group(group, pictures.Of(group.Example.Automatic))),
            Folded(meanings.Count - MostOpen, "rarer meaning", Html.Join(rare)),
            Folded(invalid.Count, "invalid answer", List(reasons, reason => $"{reason.Key}: {Names(reason)}")),
        ]);
    }

    private Html Group(MeaningGroup group, Html picture)
    {
        var grade = group.Example.Automatic;
        var writers = group.Texts.Select((text, place) =>
            Html.Of($"{Html.If(place > 0, Answer(text.Key, MostQuoted))}<p class=\"soft\">{Names(text)}</p>\n"));
        var forms = Html.If(group.Texts.Count > 1, $" <small>written in {group.Texts.Count:N0} ways</small>");
        return $"""
            <div class="group">
            <h3>{Plural.Of(group.Count, "student")}{forms}</h3>
            {Answer(group.Texts[0].Key, MostQuoted)}<p>{grade.Summary}</p>
            <details><summary>Feedback and counterexample</summary><pre>{grade.Details}</pre>{picture}</details>
            <details><summary>Who wrote what</summary>{Html.Join(writers)}</details>
            </div>

            """;
    }

    private static Html Folded(int count, string noun, Html content) =>
        Html.If(count > 0, $"<details><summary>{Plural.Of(count, noun)}</summary>\n{content}</details>\n");

    private Html StudentRow(GradedSubmission submission)
    {
        var student = submission.Student;
        var marks = submission.Marks.Select(mark => Html.Of(
            $"<a class=\"{GradeWords.Word(mark.Grade.Outcome)}\" href=\"{Address(mark)}\" "
            + $"title=\"{mark.Exercise.Id}: {GradeWords.Word(mark.Grade.Outcome)}\"></a>"));
        var late = Html.If(submission.IsLate, $" <small>late</small>");
        var review = Html.If(submission.NeedsReview, $" {Badge(Outcome.Undecided)}");
        return $"<td>{Link(student)}{late}{review}</td><td class=\"marks\">{Html.Join(marks)}</td>"
            + $"{Number(GradeWords.OutOf(submission))}";
    }

    private Html Files()
    {
        Html[] notes =
        [
            .. from submission in graded.Submissions
               from note in GradeWords.Notes(submission.Submission, most: int.MaxValue)
               select Html.Of($"{Link(submission.Student)}: {note}"),
            .. graded.Roster.Strays.Select(file => Html.Of($"{file} belongs to no student.")),
        ];
        var others = graded.Roster.PassedOver;
        var rest = Folded(others.Count, "other file", List(others, one => $"{one.File} was not graded: {one.Reason}."));
        return Html.If(notes.Length + others.Count > 0, $"<h2>Files</h2>\n{List(notes, Html.Of)}{rest}");
    }

    private Html Names(IEnumerable<Mark> marks) =>
        Html.Each(marks, mark => $"<a href=\"{Address(mark)}\">{mark.Student.Name}</a>", ", ");

    private Html Link(Student student) => $"<a href=\"{pages[student]}\">{student.Label}</a>";

    private string Address(Mark mark) => $"{pages[mark.Student]}#{mark.Exercise.Id}";
}
