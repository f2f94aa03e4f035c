using System.Text.RegularExpressions;

namespace Kleene.Core;

/// <summary>
/// Puts a command's files into a folder. A <see cref="Manifest"/> there lists what Kleene has written. Only such a
/// file is ever replaced or deleted, and only if nobody has changed it since and it is no input. Every new file is made
/// before any old one goes, so a refusal, a full disk or Ctrl+C leaves the last output whole.
/// </summary>
internal sealed partial class OutputFolder(string folder, FileSource inputs, DiagnosticBag diagnostics)
{
    private const string LockName = ".kleene-lock";

    public string ManifestName { get; init; } = Manifest.UsualName;

    /// <summary>The codes for a file in the way and for a bad manifest. Some commands have their own.</summary>
    public (string InTheWay, string BadManifest) Codes { get; init; } = OutputErrors.Usual;

    /// <summary>Whether what an earlier job wrote is stale, unless this run writes it again.</summary>
    public Func<string, bool> Supersedes { get; init; } = _ => true;

    /// <summary>Whether others' files may be replaced; null where the command has no flag for that.</summary>
    public bool? IsForced { get; init; }

    /// <summary>Whether a file in the way stays, with a warning, and the rest is written all the same.</summary>
    public bool KeepsOthers { get; init; }

    /// <summary>What a release without manifests is known to have written.</summary>
    public IReadOnlyList<string> Adopted { get; init; } = [];

    /// <summary>Does a step for each of so many files. The default does one after another.</summary>
    public Action<int, Action<int>> ForEach { get; init; } =
        (count, step) => Enumerable.Range(0, count).ToList().ForEach(step);

    /// <summary>
    /// Whether these paths could be written, whatever their content. It saves work that would be lost.
    /// </summary>
    public bool IsClearFor(IEnumerable<string> paths) =>
        Guarded(() => ReadManifest() is { } earlier && IsClear(paths.ToDictionary(path => path, _ => ""), earlier));

    /// <summary>The files that would be in the folder beside these.</summary>
    public IEnumerable<string> Remaining(IEnumerable<string> paths)
    {
        var earlier = Manifest.Read(PathOf(ManifestName)) ?? [];
        var going = earlier.Where(file => Supersedes(file.Value.Job) && IsOurs(file.Key, earlier))
            .Select(file => file.Key).Concat(paths).Select(path => Path.GetFullPath(PathOf(path))).ToHashSet();
        var everywhere = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 };
        everywhere.MaxRecursionDepth = 16;
        return !Directory.Exists(folder) ? [] : Directory.EnumerateFiles(folder, "*", everywhere)
            .Where(file => Path.GetFileName(file) != ManifestName && !going.Contains(Path.GetFullPath(file)))
            .Order(StringComparer.Ordinal);
    }

    public bool Write(IReadOnlyList<OutputFile> files) => Guarded(() =>
    {
        Directory.CreateDirectory(PathOf("."));
        using var held = TakeLock();
        if (held is null || ReadManifest() is not { } earlier)
        {
            return false;
        }

        DeleteAbandonedScratch();
        using var staging = new Scratch(PathOf("."), "", companion: PathOf(LockName));
        Directory.CreateDirectory(staging.Place);
        string[] hashes = new string[files.Count];
        ForEach(files.Count, number => hashes[number] = Stage(files[number], Path.Combine(staging.Place, $"{number}")));

        // Of two files for one path, the later counts.
        var numbers = files.Index().GroupBy(file => file.Item.Path)
            .ToDictionary(same => same.Key, same => same.Last().Index);
        foreach (var (path, number) in KeepsOthers ? numbers.ToList() : [])
        {
            if (Manifest.HashOf(PathOf(path)) is { } found && found != hashes[number] && !IsOurs(path, earlier))
            {
                numbers.Remove(path);
                diagnostics.FileKept(PathOf(path));
            }
        }

        if (!IsClear(numbers.ToDictionary(file => file.Key, file => hashes[file.Value]), earlier))
        {
            return false;
        }

        staging.Finish(() => Replace(
            [.. numbers.Values.Select(at => (files[at], hashes[at], Path.Combine(staging.Place, $"{at}")))], earlier));
        return true;
    });

    private static string Stage(OutputFile file, string place)
    {
        using (var stream = new FileStream(place, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete))
        {
            file.Write(stream);
        }

        if (file.IsExecutable && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(place, OutputFile.ExecutableMode);
        }

        return Manifest.HashOf(place) ?? "";
    }

    private static IEnumerable<string> FoldersAbove(string path)
    {
        for (int end = path.LastIndexOf('/'); end > 0; end = path.LastIndexOf('/', end - 1))
        {
            yield return path[..end];
        }
    }

    [GeneratedRegex(@"^\.kleene-[0-9a-f]{32}$")]
    private static partial Regex StagingName();

    private string PathOf(string path) => Path.Combine(folder, path.Replace('/', Path.DirectorySeparatorChar));

    private bool Guarded(Func<bool> step)
    {
        try
        {
            return step();
        }
        catch (Exception fault) when (Paths.IsFault(fault))
        {
            diagnostics.FileUnwritable(folder, fault.Message);
            return false;
        }
    }

    /// <summary>The system lets go of the lock when the process ends, however it does.</summary>
    private FileStream? TakeLock()
    {
        try
        {
            return new FileStream(
                PathOf(LockName), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0,
                FileOptions.DeleteOnClose);
        }
        catch (IOException) when (File.Exists(PathOf(LockName)))
        {
            diagnostics.FolderInUse(folder);
            return null;
        }
    }

    private Dictionary<string, Written>? ReadManifest()
    {
        if (Manifest.Read(PathOf(ManifestName)) is not { } earlier)
        {
            diagnostics.BadManifest(Codes.BadManifest, PathOf(ManifestName));
            return null;
        }

        foreach (string path in Adopted)
        {
            earlier.TryAdd(path, new Written(Manifest.HashOf(PathOf(path)) ?? "", Job: ""));
        }

        return earlier;
    }

    private bool IsOurs(string path, Dictionary<string, Written> earlier) =>
        earlier.TryGetValue(path, out var written) && written.Is(Manifest.HashOf(PathOf(path)));

    private bool IsClear(Dictionary<string, string> hashes, Dictionary<string, Written> earlier)
    {
        int errorsBefore = diagnostics.ErrorCount;
        foreach (var (path, hash) in hashes.Where(file => Path.Exists(PathOf(file.Key))))
        {
            if (inputs.IsInput(PathOf(path)))
            {
                diagnostics.OutputIsInput(PathOf(path));
            }
            else if (Directory.Exists(PathOf(path)))
            {
                diagnostics.ForeignFile(Codes.InTheWay, PathOf(path), wasOurs: false, canForce: false);
            }
            else if (IsForced != true && !IsOurs(path, earlier) && Manifest.HashOf(PathOf(path)) != hash)
            {
                diagnostics.ForeignFile(Codes.InTheWay, PathOf(path), earlier.ContainsKey(path), IsForced is not null);
            }
        }

        foreach (string above in hashes.Keys.SelectMany(FoldersAbove).Distinct().Select(PathOf).Where(File.Exists))
        {
            diagnostics.ForeignFile(Codes.InTheWay, above, wasOurs: false, canForce: false);
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    private void Replace(List<(OutputFile File, string Hash, string Staged)> files, Dictionary<string, Written> earlier)
    {
        var changed = files.FindAll(made => Manifest.HashOf(PathOf(made.File.Path)) != made.Hash);

        // A file that was there with the same content is used, but is not ours to delete later.
        var ours = changed.Union(files.Where(made => earlier.ContainsKey(made.File.Path)))
            .ToDictionary(made => made.File.Path, made => new Written(made.Hash, made.File.Job));
        var others = earlier.Where(file => !ours.ContainsKey(file.Key))
            .ToLookup(file => Supersedes(file.Value.Job) && !inputs.IsInput(PathOf(file.Key)));
        var meanwhile = ours.Select(file => KeyValuePair.Create(file.Key, file.Value with
        {
            Hashes = $"{file.Value.Hashes} {earlier.GetValueOrDefault(file.Key)?.Hashes}".Trim(),
        }));
        Manifest.Write(PathOf(ManifestName), [.. meanwhile, .. others[true], .. others[false]]);
        foreach (var (path, _) in others[true])
        {
            DeleteStale(path, earlier);
        }

        foreach (var (file, _, staged) in changed)
        {
            Directory.CreateDirectory(PathOf(FoldersAbove(file.Path).FirstOrDefault(".")));
            File.Move(staged, PathOf(file.Path), overwrite: true);
        }

        Manifest.Write(PathOf(ManifestName), [.. ours, .. others[false].Where(file => File.Exists(PathOf(file.Key)))]);
    }

    private void DeleteStale(string path, Dictionary<string, Written> earlier)
    {
        if (!IsOurs(path, earlier))
        {
            if (File.Exists(PathOf(path)))
            {
                diagnostics.StaleFileKept(PathOf(path));
            }

            return;
        }

        File.Delete(PathOf(path));
        foreach (string above in FoldersAbove(path).Select(PathOf))
        {
            if (new DirectoryInfo(above).LinkTarget is null && !Directory.EnumerateFileSystemEntries(above).Any())
            {
                Directory.Delete(above);
            }
        }
    }

    /// <summary>What a killed run had staged would be published, and may hold what is secret by now.</summary>
    private void DeleteAbandonedScratch()
    {
        foreach (var staging in new DirectoryInfo(PathOf(".")).GetDirectories())
        {
            if (StagingName().IsMatch(staging.Name)
                && staging.LinkTarget is null
                && staging.GetFileSystemInfos().All(entry => entry is FileInfo && entry.Name.All(char.IsAsciiDigit)))
            {
                staging.Delete(recursive: true);
            }
        }
    }
}
