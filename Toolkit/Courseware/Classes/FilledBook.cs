namespace Kleene.Courseware.Classes;

/// <summary>The filled-in copy of a gradebook, and for each student whose grade is not in it, the reason.</summary>
internal sealed record FilledBook(string FileName, byte[] Bytes, IReadOnlyList<(Student Student, string Why)> LeftOut);
