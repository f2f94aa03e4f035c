using Kleene.Core;

namespace Kleene.Courseware.Classes;

/// <summary>A file with the student who handed it in, or with none.</summary>
internal sealed record OwnedEntry(Student? Student, DownloadedFile File);

/// <summary>
/// Works out whose each file is. A listing is a platform's download, or a class with a folder or zip for each student,
/// or one student's work; any of them may be wrapped in further folders, and a class may be sorted into groups.
/// </summary>
internal sealed partial class ClassLayout
{
    /// <summary>Names of folders that sort one student's work, and so are no student's name.</summary>
    private readonly HashSet<string> impersonal = new(StringComparer.OrdinalIgnoreCase)
    {
        "answers", "exercises", "files", "handout", "homework", "solutions", "src", "submission", "work", "workspace",
        "kleene-exercises", "statements", "counterexamples",
    };

    private readonly FileMatcher matcher;
    private readonly Enrolment enrolment;

    public ClassLayout(FileMatcher matcher, Enrolment enrolment)
    {
        this.matcher = matcher;
        this.enrolment = enrolment;
        foreach (var exercise in matcher.Exercises)
        {
            impersonal.UnionWith([exercise.Id, .. exercise.Source.Name.Split('/', '\\').SkipLast(1).TakeLast(2)]);
        }
    }

    public static List<OwnedEntry> OfOne(List<DownloadedFile> entries, string name) =>
        [.. entries.Select(entry => new OwnedEntry(new Student(Typography.Tidy(name)), entry))];

    /// <summary>The name is that of the listing, and becomes the student's if there is only one.</summary>
    public List<OwnedEntry> Assign(List<DownloadedFile> entries, string name)
    {
        var isLitter = entries.SelectMany(OpenIfOfSeveral).ToLookup(entry => entry.IsLitter);
        return [.. AssignWork([.. isLitter[false]], name), .. Strays(isLitter[true])];
    }

    private List<OwnedEntry> AssignWork(List<DownloadedFile> entries, string name)
    {
        // What lies in a student's own folder is theirs, whomever it is named for.
        var isMoodle = entries.ToLookup(entry => PlatformNames.IsMoodle(entry.Path)
            && !entry.Path.Split('/').TakeWhile(part => !PlatformNames.IsMoodle(part)).Any(enrolment.HasName));
        if (!isMoodle[true].Any())
        {
            return AssignPlain(entries, name);
        }

        // Work that came by another way may have been put beside the download.
        var added = Holders([.. isMoodle[false]]).Where(folder => IsPersonal(folder.Key))
            .SelectMany(folder => folder).ToList();
        return
        [
            .. isMoodle[true].Select(PlatformNames.Moodle).OfType<OwnedEntry>(),
            .. ByFolder(added, ""),
            .. Strays(isMoodle[false].Except(added)),
        ];
    }

    private static IEnumerable<OwnedEntry> Strays(IEnumerable<DownloadedFile> entries) =>
        entries.Select(entry => new OwnedEntry(null, entry));

    private static string Stem(DownloadedFile file) => Path.GetFileNameWithoutExtension(file.Name);

    /// <summary>A zip counts as the folder that it would unpack to.</summary>
    private static string FolderName(DownloadedFile entry) => entry.Depth == 0 ? Stem(entry) : entry.Top;

    private static bool IsLoose(DownloadedFile entry) => entry.Depth == 0 && !entry.IsZip;

    private static List<DownloadedFile> Inside(IEnumerable<DownloadedFile> folder) =>
        [.. folder.Where(entry => entry.Depth > 0).Select(entry => entry.Inward()).Where(one => one.Path.Length > 0)];

    private static Student StudentAt(string place, string name) => new(Typography.Tidy(name)) { Folder = place };

    private List<OwnedEntry> AssignPlain(List<DownloadedFile> entries, string name)
    {
        var folders = entries.Where(entry => !IsLoose(entry)).GroupBy(FolderName).ToList();
        var holders = Holders(entries);
        if (OnCanvas(entries, "") is { } download)
        {
            return download;
        }

        if (ShareAnExercise(holders.Where(folder => !impersonal.Contains(folder.Key))))
        {
            return ByFolder(entries, "");
        }

        if (HasLooseAnswer(entries))
        {
            return OfOne(entries, name);
        }

        if (NamedForStudents(entries) is { Count: > 1 } named)
        {
            return ByFile(entries, named, "");
        }

        if ((holders.Count == 0 ? folders : holders) is [var wrapper] && wrapper.All(entry => entry.Depth > 0))
        {
            var inside = Inside(wrapper);
            bool isPersonal = !impersonal.Contains(wrapper.Key);
            var owned = enrolment.HasName(wrapper.Key)
                ? OfOne(inside, wrapper.Key)
                : AssignPlain(inside, isPersonal ? wrapper.Key : name);
            var students = owned.Select(entry => entry.Student).OfType<Student>().Distinct().ToList();
            if (students.Count > 1 || (folders.Count == 1
                && ((isPersonal && inside.Count > 0) || students.Exists(student => student.Name != name))))
            {
                return [.. owned, .. Strays(entries.Except(wrapper))];
            }
        }

        bool isOne = (holders.Count == 0 ? folders : holders).All(folder => impersonal.Contains(folder.Key));
        return isOne ? OfOne(entries, name) : ByFolder(entries, "");
    }

    /// <summary>Each folder is a student's, or else holds a group of students.</summary>
    private List<OwnedEntry> ByFolder(List<DownloadedFile> entries, string place)
    {
        var folders = entries.Where(entry => !IsLoose(entry)).GroupBy(FolderName).ToList();
        var groups = GroupsAmong(folders);
        return
        [
            .. folders.SelectMany(folder => groups.Contains(folder.Key)
                ? OfGroup(folder, place)
                : folder.Select(entry => new OwnedEntry(StudentAt(place, folder.Key), entry.Inward()))),
            .. Strays(entries.Where(IsLoose)),
        ];
    }

    private List<OwnedEntry> OfGroup(IGrouping<string, DownloadedFile> folder, string place)
    {
        var inside = Inside(folder);
        string inner = $"{place}/{Typography.Tidy(folder.Key)}".TrimStart('/');
        var owned = OnCanvas(inside, inner)
            ?? (NamedForStudents(inside) is [_, ..] named ? ByFile(inside, named, inner) : ByFolder(inside, inner));
        return [.. owned, .. Strays(folder.Where(entry => entry.Depth == 0))];
    }

    private static List<OwnedEntry> ByFile(List<DownloadedFile> entries, List<DownloadedFile> named, string place) =>
    [
        .. named.Select(file => new OwnedEntry(StudentAt(place, Stem(file)), file)),
        .. Strays(entries.Except(named)),
    ];

    /// <summary>With one exercise, and no folder of answers, a file may bear the student's name.</summary>
    private List<DownloadedFile> NamedForStudents(List<DownloadedFile> entries) =>
        matcher.Exercises is [var only] && Holders(entries).Count == 0 && !HasLooseAnswer(entries)
            ? entries.FindAll(entry => IsLoose(entry) && FileMatcher.IsOfKindFor(only, entry.Name))
            : [];

    private bool IsAnswer(DownloadedFile entry) => matcher.Match(entry.Name) is not null;

    private bool HasLooseAnswer(List<DownloadedFile> entries) =>
        entries.Exists(entry => IsLoose(entry) && IsAnswer(entry));

    /// <summary>The folders and zips in which there are answers.</summary>
    private List<IGrouping<string, DownloadedFile>> Holders(List<DownloadedFile> entries) =>
    [
        .. entries.Where(entry => !IsLoose(entry)).GroupBy(FolderName)
            .Where(folder => folder.Any(entry => entry.IsZip || IsAnswer(entry))),
    ];

    /// <summary>
    /// Two folders that answer one exercise are two students'. A zip is not open yet, and may answer any.
    /// </summary>
    private bool ShareAnExercise(IEnumerable<IGrouping<string, DownloadedFile>> folders) => folders
        .SelectMany(folder =>
            folder.Select(entry => entry.IsZip ? "" : matcher.Match(entry.Name)?.Exercise.Id).Distinct())
        .OfType<string>()
        .CountBy(id => id)
        .Any(answered => answered.Value > 1);

    /// <summary>
    /// A few names that merely look like Canvas's do not outvote the others. Folders of answers beside a download are
    /// further downloads, or work that came by another way.
    /// </summary>
    private List<OwnedEntry>? OnCanvas(List<DownloadedFile> entries, string place)
    {
        var read = entries.ConvertAll(entry =>
            (IsAnswer(entry) ? null : PlatformNames.Canvas(entry, matcher, enrolment)) ?? new OwnedEntry(null, entry));
        var named = read.FindAll(entry => entry.Student is not null);
        List<DownloadedFile> rest = [.. read.Where(entry => entry.Student is null).Select(entry => entry.File)];
        int others = rest.Count(IsAnswer);
        int votes = named.Count(one => others == 0 || one.File.IsZip || one.File.IsTypedIn || IsAnswer(one.File));
        if (votes == 0 || votes < others)
        {
            return null;
        }

        List<DownloadedFile> added =
        [
            .. rest.Where(entry => !IsLoose(entry)).GroupBy(FolderName)
                .Where(folder =>
                    (IsPersonal(folder.Key) && Holders([.. folder]).Count > 0) || IsOfCanvas(Inside(folder)))
                .SelectMany(folder => folder),
        ];
        return [.. named, .. ByFolder(added, place), .. Strays(rest.Except(added))];
    }
}
