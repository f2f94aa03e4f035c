using System.IO.Compression;
using System.Text;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Classes;

namespace Kleene.Tests.Courseware.Classes;

/// <summary>The manual's two exercises, <c>reset</c> and <c>route</c>, and ways to hand in answers to them.</summary>
internal static class SampleClass
{
    public const string Right = "AG EF reset";

    public static string Folder { get; } = Example("exercises");

    public static ExerciseSet Exercises { get; } = ExerciseSet.Load(Folder, Limits.Default, new DiagnosticBag());

    public static string Example(string name) => Path.Combine(Repository.Root, "examples", "class", name);

    public static byte[] Zip(params IEnumerable<(string Path, object Content)> files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, content) in files)
            {
                using var member = zip.CreateEntry(path).Open();
                member.Write(content as byte[] ?? Encoding.UTF8.GetBytes((string)content));
            }
        }

        return bytes.ToArray();
    }

    public static Roster Read(string path) =>
        new ClassReader(Exercises, new DiskFiles(), new DiagnosticBag()).Read(path);

    public static Roster ReadZip(params IEnumerable<(string Path, object Content)> files)
    {
        using var workspace = new Workspace();
        return Read(workspace.Write("given.zip", Zip(files)));
    }

    /// <summary>Who answered what, as in "student-001: reset route | student-002:".</summary>
    public static string Outline(this Roster roster) => string.Join(
        " | ",
        roster.Submissions.Select(one => string.Join(' ', [$"{one.Student.Label}:", .. one.Answers.Keys.Order()])));
}
