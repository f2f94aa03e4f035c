using Kleene.Courseware.Classes;

namespace Kleene.Courseware.Platforms;

/// <summary>
/// Who is in which row of a Moodle worksheet. Every title is in the teacher's language, but the order is that of
/// <c>mod/assign/gradingtable.php</c>: the identifier, the name unless marking is anonymous, further personal fields,
/// the status, the team if there are teams, the marker if there are markers, and the grade.
/// </summary>
internal sealed class MoodleParticipants
{
    private readonly Sheet sheet;
    private readonly int grade;
    private readonly int identifier;
    private readonly int name;
    private readonly ILookup<string, Cell[]> byId;
    private readonly NameIndex byName;

    public MoodleParticipants(Sheet sheet, int grade)
    {
        this.sheet = sheet;
        this.grade = grade;
        identifier = Math.Max(0, sheet.Column("Identifier"));
        name = sheet.Column("Full name") is >= 0 and var titled ? titled
            : sheet.Column("Identifier") < 0 && grade > 1 ? 1
            : -1;
        byId = sheet.Rows.ToLookup(IdOf);
        int[] personal =
        [
            name, sheet.Column("Email address"), sheet.Column("ID number"),
            .. Enumerable.Range(2, Math.Max(0, grade - 2)).Where(IsPersonal),
        ];
        byName = new NameIndex(sheet.Rows, row => personal.Select(column => Sheet.At(row, column)));
    }

    /// <summary>The number at the end of "Participant 12", whatever the word before it.</summary>
    public string IdOf(Cell[] row) =>
        string.Concat(Sheet.At(row, identifier).Reverse().TakeWhile(char.IsAsciiDigit).Reverse());

    public bool HasId(string id) => byId.Contains(id);

    /// <summary>Whether the assignment is handed in by teams, as far as the titles tell.</summary>
    public bool HasTeams => sheet.Column("Group") >= 0;

    public bool HasName(string person) => byName.RowsNamed(person).Count > 0;

    /// <summary>
    /// A team's download bears the group's id, which may equal some participant's. So an id counts only with a name
    /// that agrees, and a team is found by its name alone.
    /// </summary>
    public List<Placement> Place(List<Student> students)
    {
        // Under anonymous marking, all bear one word for "participant".
        bool isAnonymous = students.Count > 1 && !HasName(students[0].Name)
            && students.TrueForAll(one => one.Platform == Platform.Moodle && one.Name == students[0].Name);
        int titled = sheet.Column("Group");
        var alone = students.ConvertAll(student => AsPerson(student, isAnonymous, trustsId: name < 0 && titled < 0));
        int[] candidates = titled >= 0 ? [titled] : [.. new[] { grade - 1, grade - 2 }.Where(column => column > 1)];
        var inTeams = candidates.Select(column => AsTeams(students, column)).MaxBy(Found);

        // A column without the title holds the teams if it accounts for more of the class than the names do.
        if (inTeams is null || (titled < 0 && Found(inTeams) <= students.Count(student => HasName(student.Name))))
        {
            return alone;
        }

        return [.. students.Select((student, at) => inTeams[at] ?? AsPerson(student, isAnonymous, trustsId: false))];

        static int Found(List<Placement?> placements) => placements.Count(placement => placement is not null);
    }

    /// <summary>A login, an address or a number is in no two rows.</summary>
    private bool IsPersonal(int column)
    {
        string[] values = [.. sheet.Rows.Select(row => Sheet.At(row, column)).Where(value => value.Length > 0)];
        return column != sheet.Column("Group") && values.Distinct().Count() == values.Length
            && (column < grade - 1 || values.Any(value => value.Contains('@')));
    }

    private Placement AsPerson(Student student, bool isAnonymous, bool trustsId)
    {
        if (student is not { Platform: Platform.Moodle, Id.Length: > 0 })
        {
            return Placement.Only(byName.RowsNamed(student.Name), "this name");
        }

        var placement = Placement.Only([.. byId[student.Id]], "this id");
        if (placement.Rows is not [var row] || isAnonymous || trustsId)
        {
            return placement;
        }

        string[] names = [Sheet.At(row, name), Sheet.At(row, identifier)[..^student.Id.Length]];
        return names.SelectMany(PlatformNames.InMoodleDownload).Any(known => Names.Agree(known, student.Name))
            ? placement
            : Placement.None("the row with this id has another name, and no team has this one");
    }

    /// <summary>Null for a student whose name is that of no team.</summary>
    private List<Placement?> AsTeams(List<Student> students, int column)
    {
        var teams = sheet.Rows.GroupBy(row => Sheet.At(row, column)).Where(team => team.Key.Length > 0).ToList();
        var byFolder = teams.SelectMany(team => PlatformNames.InMoodleDownload(team.Key).Select(one => (one, team)))
            .ToLookup(entry => entry.one, entry => entry.team);
        var byKey = teams.ToLookup(team => Names.KeyOf(team.Key));
        return students.ConvertAll(student =>
        {
            var fitting = student.Platform == Platform.Moodle
                ? byFolder[PlatformNames.Spaced(student.Name)]
                : byKey[Names.KeyOf(student.Name)].Where(team => Names.AreSame(team.Key, student.Name));
            return fitting.ToList() switch
            {
                [] => null,
                [var team] => new Placement([.. team]) { IsTeam = true },
                var several => Placement.None($"{several.Count} teams have this name"),
            };
        });
    }
}
