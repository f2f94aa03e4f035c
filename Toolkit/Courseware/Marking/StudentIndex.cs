using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Marking;

/// <summary>
/// Finds whom a cell of the marks file means: by name, by id, or by both as the reports have them. A spreadsheet drops
/// the zeros at the start of a number, so those do not count, unless the cell begins with a zero or an apostrophe.
/// </summary>
internal sealed class StudentIndex(IEnumerable<Student> students)
{
    private readonly ILookup<string, (string Name, Student Student)> byKey = students
        .SelectMany(student => new[] { student.Label, student.Name, student.Id }.Distinct()
            .Where(name => name.Length > 0).Select(name => (name, student)))
        .ToLookup(entry => KeyOf(entry.name));

    public IEnumerable<string> Labels => byKey.SelectMany(same => same).Select(one => one.Student.Label).Distinct();

    public static string WithoutZeros(string text) => IsNumber(text) ? text.TrimStart('0') : text;

    /// <summary>The id, from a column of that title, only tells namesakes apart.</summary>
    public List<Student> Find(string cell, string id = "")
    {
        string name = cell.StartsWith('\'') ? cell[1..] : cell;
        var near = byKey[KeyOf(name)].ToList();
        var exact = near.FindAll(one => one.Name == name);
        var labelled = exact.FindAll(one => one.Student.Label == name);
        var fitting = name != cell && labelled.Count > 0 ? labelled
            : exact.Count > 0 && (!IsNumber(cell) || cell.StartsWith('0')) ? exact
            : near.FindAll(one => IsNumber(name) || Names.AreSame(one.Name, name));
        var found = fitting.Select(one => one.Student).Distinct().ToList();
        return found.Count > 1 && id.Length > 0
            && found.FindAll(one => WithoutZeros(one.Id) == WithoutZeros(id) || one.Folder == id) is [_] only
                ? only
                : found;
    }

    /// <summary>What to write in a cell so that it means this student alone.</summary>
    public string CellFor(Student student) =>
        student.Label is ['\'' or '=' or '+' or '-' or '@', ..] || Find(student.Label) is not [_]
            ? $"'{student.Label}"
            : student.Label;

    private static bool IsNumber(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    private static string KeyOf(string name) => Names.KeyOf(WithoutZeros(name));
}
