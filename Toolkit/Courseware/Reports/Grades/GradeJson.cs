using System.Text.Encodings.Web;
using System.Text.Json;
using Kleene.Core;
using Kleene.Courseware.Classes;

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
        json.WriteObjects("submissions", graded.Submissions, submission => WriteSubmission(json, submission));
        json.WriteStrings("unmatched", graded.Roster.Strays);
        json.WriteObjects("passedOver", graded.Roster.PassedOver, file =>
        {
            json.WriteString("file", file.File);
            json.WriteString("reason", file.Reason);
        });
    }

    private static void WriteSubmission(Utf8JsonWriter json, GradedSubmission graded)
    {
        json.WriteString("student", graded.Student.Name);
        if (graded.Student.Platform != Platform.None)
        {
            json.WriteString("platformId", graded.Student.Id);
        }

        json.WriteIfGiven("folder", graded.Student.Folder is "" ? null : graded.Student.Folder);
        if (graded.Student.IsLate)
        {
            json.WriteBoolean("late", true);
        }

        json.WriteNumber("score", graded.Score);
        json.WriteNumber("max", graded.Max);
        json.WriteBoolean("needsReview", graded.NeedsReview);
        if (graded.Submission.IsEmpty)
        {
            json.WriteBoolean("noAnswers", true);
        }

        json.WriteObjects("exercises", graded.Marks, mark =>
        {
            json.WriteString("id", mark.Exercise.Id);
            json.WriteNumber("score", mark.Grade.Score);
            json.WriteNumber("max", mark.Grade.Max);
            json.WriteString("outcome", GradeWords.Word(mark.Grade.Outcome));
            json.WriteBoolean("needsReview", mark.Grade.NeedsReview);
            json.WriteString("file", mark.Answer?.File);
            json.WriteString("feedback", mark.Grade.Feedback);
        });
        json.WriteStrings("notes", graded.Submission.Notes);
        json.WriteStrings("unmatched", graded.Submission.Unmatched);
        json.Flush();
    }
}
