using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using Kleene.Core;
using Kleene.Courseware.Classes;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Reports.Grades;

/// <summary>The JSON view of grades. It is a stored format: within one version, fields are only ever added.</summary>
internal static class GradeJson
{
    public const int Version = 1;

    private static readonly JsonWriterOptions Options = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Indented = true,
        NewLine = "\n",
    };

    /// <summary>Writes one object as a file that people can read too.</summary>
    public static void WriteObject(Stream stream, Action<Utf8JsonWriter> writeMembers)
    {
        using (var json = new Utf8JsonWriter(stream, Options))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public static void WriteMembers(Utf8JsonWriter json, GradedClass graded)
    {
        json.WriteNumber("version", Version);
        json.WriteIfGiven("marksFile", graded.MarksFile);
        json.WriteIfGiven("deadline", graded.Deadline);
        json.WriteObjects("submissions", graded.Submissions, submission => WriteSubmission(json, submission));
        json.WriteStrings("unmatched", graded.Roster.Strays);
        json.WriteObjects("passedOver", graded.Roster.PassedOver, file =>
        {
            json.WriteString("file", file.File);
            json.WriteString("reason", file.Reason);
        });
    }

    /// <summary>To the minute, and without a zone: it is the time on the platform's clock.</summary>
    public static string? Print(DateTime? time) => time?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    private static void WriteSubmission(Utf8JsonWriter json, GradedSubmission graded)
    {
        json.WriteString("student", graded.Student.Name);
        if (graded.Student.Platform != Platform.None)
        {
            json.WriteString("platformId", graded.Student.Id);
        }

        json.WriteIfGiven("folder", graded.Student.Folder is "" ? null : graded.Student.Folder);
        if (graded.IsLate)
        {
            json.WriteBoolean("late", true);
        }

        if (graded.Lateness is { } lateness)
        {
            json.WriteIfGiven("submitted", Print(lateness.Submitted));
            json.WriteNumber("penalty", graded.Penalty);
        }

        json.WriteIfGiven("comment", graded.Comment is "" ? null : graded.Comment);
        json.WriteNumber("score", graded.Score);
        json.WriteNumber("max", graded.Max);
        json.WriteBoolean("needsReview", graded.NeedsReview);
        if (graded.IsEmpty)
        {
            json.WriteBoolean("noAnswers", true);
        }

        json.WriteObjects("exercises", graded.Marks, mark =>
        {
            WriteQuestion(json, mark, mark.Exercise, mark.Grade);
            json.WriteString("file", mark.Answer?.File);
            json.WriteString("feedback", mark.Feedback);
            if (mark.Others.Attached.Count > 0)
            {
                json.WriteStrings("attachments", mark.Others.Attached.Select(file => file.Name));
            }

            if (mark.Grade.Parts.Count > 0)
            {
                json.WriteObjects(
                    "parts", mark.Grade.Parts, part => WriteQuestion(json, mark, part.Exercise, part.Grade));
            }
        });
        json.WriteStrings("notes", graded.Submission.Notes);
        json.WriteStrings("unmatched", graded.Submission.Unmatched);
        json.Flush();
    }

    private static void WriteQuestion(Utf8JsonWriter json, Mark mark, Exercise question, Grade grade)
    {
        json.WriteString("id", question.Id);
        json.WriteNumber("score", grade.Score);
        json.WriteNumber("max", grade.Max);
        json.WriteString("outcome", GradeWords.Word(grade.Outcome));
        json.WriteBoolean("needsReview", grade.NeedsReview);
        json.WriteString("fingerprint", mark.Fingerprint(question));
        if (mark.HandOn(question) is not { } hand)
        {
            return;
        }

        json.WriteStartObject("hand");
        if (hand.Score is { } score)
        {
            json.WriteNumber("score", score);
        }

        if (mark.AutomaticOn(question) is { NeedsReview: false } own)
        {
            json.WriteNumber("automatic", own.Score);
        }

        json.WriteString("comment", hand.Comment);
        json.WriteBoolean("outdated", hand.IsOutdated);
        json.WriteIfGiven("givenTo", hand.IsTyped ? hand.GivenTo : null);
        json.WriteEndObject();
    }
}
