using System.Globalization;

namespace Kleene.Tests.Courseware.Classes;

/// <summary>
/// A class as a platform or a teacher hands it over, with its gradebook and the truth about whose work is whose. The
/// names of files are made here, by the platforms' rules, and not by the code that reads them.
/// </summary>
internal sealed class GeneratedClass
{
    /// <summary>Expected where the files allow two marks, so that none may be entered.</summary>
    public const double Doubtful = -1;

    // Each name as a gradebook has it, and as macOS stores it.
    private static readonly (string Name, string Decomposed)[] People =
    [
        ("Eleve Un", "Eleve Un"), ("Élève Un", "E\u0301le\u0300ve Un"), ("Éleve Un", "E\u0301leve Un"),
        ("Eleveu N", "Eleveu N"), ("L'Élève Deux", "L'E\u0301le\u0300ve Deux"), ("Schüler Eins", "Schu\u0308ler Eins"),
        ("Schuler Eins", "Schuler Eins"), ("Học Viên", "Ho\u0323c Vie\u0302n"),
            ("Учащийся Один", "Учащии\u0306ся Один"),
        ("がくせい 一", "か\u3099くせい 一"), ("かくせい 一", "かくせい 一"), ("student-1-1", "student-1-1"),
        ("student-11", "student-11"), ("\u0637\u0627\u0644\u0628 \u0623", "\u0637\u0627\u0644\u0628 \u0627\u0654"),
        ("\u0637\u0627\u0644\u0628 \u0627", "\u0637\u0627\u0644\u0628 \u0627"),
    ];

    private static readonly (string Name, string Folder)[] Teams =
    [
        ("Team 1", "Team 1"), ("Team 1.1", "Team 1.1"), ("Team 11", "Team 11"), ("R & D", "R amp; D"),
        ("Équipe_2", "E\u0301quipe 2"), ("Equipe 2", "Equipe 2"), ("A/B: \"x\"", "AB x"),
    ];

    private static readonly (
        string Id, string Name, string Status, string Team, string Grade, string Prefix)[] Languages =
    [
        ("Identifier", "Full name", "Status", "Group", "Grade", "Participant "),
        ("ID", "Vollständiger Name", "Status", "Gruppe", "Bewertung", "Teilnehmer/in"),
        ("Identifiant", "Nom complet", "Statut", "Groupe", "Note", "Participant"),
        ("ID", "フルネーム", "ステータス", "グループ", "評点", "参加者"),
    ];

    private readonly Random random;
    private readonly bool isDecomposed;
    private readonly int nesting;
    private int upload = 9000;

    public GeneratedClass(int seed)
    {
        random = new Random(seed);
        (isDecomposed, nesting) = (random.Next(2) == 0, random.Next(4));
        Kind = random.GetItems(["moodle", "teams", "canvas", "folders"], 1)[0];
        var people = random.GetItems(People, random.Next(3, 9));
        var teams = random.GetItems(Teams, people.Length);
        int[] ids = [.. Enumerable.Range(1, people.Length)];
        random.Shuffle(ids);
        Expected = new double?[people.Length];
        HasNamesakes = Kind == "folders" && people.Distinct().Count() < people.Length;
        var language = Languages[random.Next(Languages.Length)];
        GradeTitle = Kind == "canvas" ? "Week" : language.Grade;
        Rows.Add(Kind == "canvas"
            ? ["Student", "ID", "Section", "Week"]
            : [language.Id, language.Name, language.Status, .. InTeams(language.Team), language.Grade, "Max"]);
        foreach (var (row, person) in people.Index())
        {
            Rows.Add(Kind == "canvas"
                ? [string.Join(", ", person.Name.Split(' ').Reverse()), $"{4700 + ids[row]}", "A", ""]
                : [$"{language.Prefix}{ids[row]}", person.Name, "-", .. InTeams(teams[row].Name), "", "2"]);
            int first = Kind == "teams" ? Array.IndexOf(teams, teams[row]) : row;

            // A group's id is drawn from those of the participants, so that it is always some participant's too.
            string name = Kind == "teams" ? teams[row].Folder : isDecomposed ? person.Decomposed : person.Name;
            Expected[row] = first < row ? Expected[first]
                : row > 1 && random.Next(5) == 0 ? null
                : HandIn(name, Kind == "teams" ? ids[(row + 1) % ids.Length] : ids[row], row);
        }

        string[] InTeams(string cell) => Kind == "teams" ? [cell] : [];
    }

    public string Kind { get; }

    public string GradeTitle { get; }

    /// <summary>Only then may a mark be missing: a folder has no id to tell namesakes apart.</summary>
    public bool HasNamesakes { get; }

    public List<string[]> Rows { get; } = [];

    /// <summary>The mark of each row below the header; null for a student who handed in nothing.</summary>
    public double?[] Expected { get; }

    public Dictionary<string, object> Files { get; } = [];

    public string Sheet => string.Concat(
        Rows.Select(row => string.Join(',', row.Select(cell => $"\"{cell.Replace("\"", "\"\"")}\"")) + "\n"));

    /// <summary>The marks of a filled-in copy, in which every cell is quoted.</summary>
    public double?[] MarksIn(string copy) =>
    [
        .. copy.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(line => line.Split(',')[Kind == "canvas" ? ^1 : ^2].Trim('"'))
            .Select(cell => cell == "" ? (double?)null : double.Parse(cell, CultureInfo.InvariantCulture)),
    ];

    /// <summary>An earlier attempt, if there is one, has the other mark.</summary>
    private double HandIn(string name, int id, int row)
    {
        bool isRight = random.Next(2) == 0;
        bool isResubmitted = random.Next(3) == 0;
        string group = nesting switch
        {
            0 => "",
            1 => "download/",
            2 => $"group-{row % 3}/",
            _ => $"week/tutor-{row % 2}/group-{row % 3}/",
        };
        string copy = random.GetItems(["-1", "-7", "-3f2b8c1e-7a44-4d0b-9c55-0e6f1a2b3c4d"], 1)[0];
        string sortable = string.Concat(string.Concat(name.Split(' ').Reverse()).Where(c => c is not ('-' or '\'')));
        string own = Kind switch
        {
            "canvas" => $"{group}{sortable.ToLowerInvariant()}{(row % 4 == 0 ? "_LATE" : "")}_{4700 + id}_",
            "folders" => $"{group}{name}/",
            _ => $"{group}{name.Replace("'", "")}_{id}_assignsubmission_file/",
        };
        if (Kind == "folders" && Files.Keys.Any(path => path.StartsWith(own, StringComparison.Ordinal)))
        {
            own = $"{group}{name} (2)/";
        }

        if (isResubmitted)
        {
            Files[Kind == "canvas" ? $"{own}{++upload}_reset.ctl" : $"{own}old/reset.ctl"] = Answer(!isRight);
        }

        Files[Kind == "canvas" ? $"{own}{++upload}_reset{(isResubmitted ? copy : "")}.ctl" : $"{own}reset.ctl"] =
            Answer(isRight);
        switch (isResubmitted ? -1 : random.Next(8))
        {
            case 0:
                bool isRivalRight = random.Next(2) == 0;
                Files[Beside(random.GetItems(["reset (1).ctl", "reset_final.ctl"], 1)[0])] =
                    isRivalRight ? "!EF AG !reset" : "reset & !reset";
                return isRivalRight != isRight ? Doubtful : isRight ? 2 : 0;
            case 1:
                Files[Beside("work.rar")] = "Rar!";
                return isRight ? 2 : Doubtful;
            case 2:
                Files[Beside("cover.pdf")] = "%PDF-1.4";
                break;
        }

        return isRight ? 2 : 0;

        string Beside(string file) => Kind == "canvas" ? $"{own}{++upload}_{file}" : own + file;

        static string Answer(bool isRight) => isRight ? SampleClass.Right : "FALSE";
    }
}
