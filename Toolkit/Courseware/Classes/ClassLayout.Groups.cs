using System.Text.RegularExpressions;

namespace Kleene.Courseware.Classes;

// Tells a folder or zip that holds a group of students from one student's own.
internal sealed partial class ClassLayout
{
    /// <summary>Names that a student gives to the attempts at one piece of work.</summary>
    [GeneratedRegex(
        @"^(old|new|final|draft|backup|latest|revised|fixed"
        + @"|(v|version|attempt|try|draft|submission)([-_ ]?[0-9]+|[-_ ][a-z])"
        + @"|[0-9]{4}-[0-9]{2}-[0-9]{2}.*)$|(\([0-9]\)|[-_ ](copy|old|new|final|fixed|v[0-9]))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Attempt();

    /// <summary>
    /// Beside folders that plainly hold several students, one that holds a single student is a group too, if it is
    /// named like them or if no folder is a student's own. A name that is found under most folders is no student's.
    /// If each folder has several inside it, and no name is used twice, all are groups.
    /// </summary>
    private HashSet<string> GroupsAmong(List<IGrouping<string, DownloadedFile>> folders)
    {
        var contents = folders.Where(folder => !enrolment.HasName(folder.Key)).ToDictionary(one => one.Key, Inside);
        bool hasOwnFolders = contents.Count < folders.Count || contents.Values.Any(HasLooseAnswer);
        var groups = contents.Where(one => HoldsSeveral(one.Value, hasOwnFolders)).Select(one => one.Key).ToHashSet();
        var inner = contents.ToDictionary(one => one.Key, one => InnerNames(one.Value));
        var uses = inner.Values.SelectMany(names => names).CountBy(name => name).ToDictionary();
        bool areAllShared = !hasOwnFolders && folders.Count > 1
            && inner.Values.All(names => names.Count > 1) && uses.Values.All(count => count == 1);
        if (groups.Count == 0 && !areAllShared)
        {
            return groups;
        }

        var beginnings = groups.Select(Beginning).ToHashSet();
        groups.UnionWith(
            from folder in contents
            where !hasOwnFolders || beginnings.Contains(Beginning(folder.Key))
            where !HasLooseAnswer(folder.Value)
            where inner[folder.Key].Exists(name => uses[name] <= Math.Max(2, folders.Count / 2))
            select folder.Key);
        return groups;

        static string Beginning(string name) => string.Concat(name.TakeWhile(char.IsLetter));
    }

    private List<string> InnerNames(List<DownloadedFile> inside) =>
        [.. InnerHolders(inside).Select(folder => folder.Key).Concat(NamedForStudents(inside).Select(Stem))
            .Where(IsPersonal)];

    /// <summary>With one exercise, an answer need not be named for it.</summary>
    private List<IGrouping<string, DownloadedFile>> InnerHolders(List<DownloadedFile> inside) =>
        matcher.Exercises is [var only] && !HasLooseAnswer(inside)
            ? [.. inside.Where(entry => !IsLoose(entry)).GroupBy(FolderName).Where(folder =>
                folder.Any(file => file.IsZip || IsAnswer(file) || FileMatcher.IsOfKindFor(only, file.Name)))]
            : Holders(inside);

    private bool HoldsSeveral(List<DownloadedFile> inside, bool isBesideStudents)
    {
        var holders = InnerHolders(inside);
        var named = NamedForStudents(inside).Select(Stem).Where(IsPersonal).ToList();
        int enrolled = holders.Select(folder => folder.Key).Concat(named).Count(enrolment.HasName);
        bool hasOwnAnswer = HasLooseAnswer(inside);
        return enrolled > (hasOwnAnswer ? 1 : 0)
            || ShareAnExercise(holders.Where(folder => IsPersonal(folder.Key)))
            || (matcher.Exercises.Count == 1 && holders.Count(folder => IsPersonal(folder.Key)) > 1)
            || (named.Count > 1 && !isBesideStudents)
            || IsOfCanvas(inside)
            || (!hasOwnAnswer && inside.Where(entry => entry.Depth > 0).GroupBy(FolderName)
                .Any(folder => HoldsSeveral(Inside(folder), isBesideStudents)));
    }

    /// <summary>
    /// One student's file may be named so by chance, unless it is an answer or the gradebook has the id.
    /// </summary>
    private bool IsOfCanvas(List<DownloadedFile> inside)
    {
        var named = inside.Where(entry => !IsAnswer(entry))
            .Select(entry => PlatformNames.Canvas(entry, matcher, enrolment)).OfType<OwnedEntry>().ToList();
        return named.Count > 0 && !HasLooseAnswer(inside) && (named.DistinctBy(one => one.Student).Count() > 1
            || named.Exists(one => enrolment.HasCanvasId?.Invoke(one.Student?.Id ?? "") ?? IsCertain(one)));

        bool IsCertain(OwnedEntry one) => one.File.IsTypedIn
            || (one.File.Upload > 99 && (IsAnswer(one.File) || matcher.Mentioned(one.File.Name) is not null));
    }

    /// <summary>
    /// A zip of a download or of a group is opened here. A student's own is left to whoever reads it.
    /// </summary>
    private IEnumerable<DownloadedFile> OpenIfOfSeveral(DownloadedFile entry)
    {
        string[] names = [.. entry.Path.Split('/').SkipLast(1), Stem(entry)];
        if (!entry.IsZip || entry.IsLitter || PlatformNames.IsMoodle(entry.Path) || names.Any(enrolment.HasName)
            || PlatformNames.Canvas(entry with { Path = entry.Name }, matcher, enrolment) is not null)
        {
            return [entry];
        }

        try
        {
            var inside =
                Entries.Unpack(entry)?.ConvertAll(file => file with { Path = file.Path[(entry.Path.Length + 1)..] })
                ?? [];
            var work = inside.FindAll(file => !file.IsLitter);
            return work.Exists(file => PlatformNames.IsMoodle(file.Path)) || HoldsSeveral(work, isBesideStudents: true)
                ? inside.Select(file => file with { Path = $"{entry.Path[..^".zip".Length]}/{file.Path}" })
                : [entry];
        }
        catch (Exception fault) when (DownloadedFile.IsDamage(fault))
        {
            return [entry];
        }
    }

    private bool IsPersonal(string name) =>
        enrolment.HasName(name) || !(impersonal.Contains(name) || Attempt().IsMatch(name));
}
