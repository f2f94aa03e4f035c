namespace Kleene.Courseware.Classes;

/// <summary>The filled-in copy of a gradebook, and for each student whose grade is not in it, the reason.</summary>
internal sealed record FilledBook(string FileName, byte[] Bytes, IReadOnlyList<(Student Student, string Why)> LeftOut)
{
    /// <summary>The name of the zip in which the platform takes the students' pages.</summary>
    public string ZipName => ZipBeside(FileName);

    /// <summary>Whose pages go into the zip, and under which names.</summary>
    public IReadOnlyList<(GradedSubmission Work, string Path)> Returned { get; init; } = [];

    /// <summary>Those who have a grade, but whose page cannot be returned in the zip.</summary>
    public IReadOnlyList<(Student Student, string Why)> NotReturned { get; init; } = [];

    public static string ZipBeside(string fileName) => $"{Path.GetFileNameWithoutExtension(fileName)}-feedback.zip";
}
