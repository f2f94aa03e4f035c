using System.Runtime.InteropServices;
using System.Text.Json;
using Kleene.Core;

namespace Kleene.Courseware.Platforms;

/// <summary>How a running Kleene lies on the disk. <c>System</c> is .NET's name for it, such as linux-x64.</summary>
internal sealed record Installation(string System, string? Executable, string Folder, string RuntimeFolder)
{
    public static Installation Running => new(
        RuntimeInformation.RuntimeIdentifier,
        Environment.ProcessPath,
        AppContext.BaseDirectory,
        RuntimeEnvironment.GetRuntimeDirectory());
}

/// <summary>
/// The files with which Kleene runs on a Linux x64 that has no .NET. Among them, <c>kleene</c> is the one to start.
/// </summary>
internal static class LinuxProgram
{
    private const string Portable = "linux-x64";

    /// <summary>No whole Kleene is smaller, and the launcher that stands beside <c>kleene.dll</c> is.</summary>
    private const int LeastBytes = 1 << 20;

    /// <summary>The parts of the runtime that only debuggers use.</summary>
    private static readonly string[] Unneeded =
        ["createdump", "libmscordaccore.so", "libmscordbi.so", "libcoreclrtraceptprovider.so"];

    /// <summary>A released binary, if it is one for Linux x64.</summary>
    public static IReadOnlyList<OutputFile>? OfBinary(string path, FileSource files, DiagnosticBag diagnostics)
    {
        if (!files.IsFile(path))
        {
            diagnostics.FileNotFound(path, PathGuess.For(path));
            return null;
        }

        try
        {
            using var file = files.Open(path);
            byte[] header = new byte[20];
            file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);

            // The ELF mark, and at offset 18 the number of x86-64.
            if (header is not [0x7F, (byte)'E', (byte)'L', (byte)'F', .., 0x3E, 0] || file.Length < LeastBytes)
            {
                diagnostics.NotALinuxBinary(path);
                return null;
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            diagnostics.FileUnreadable(path, fault.Message);
            return null;
        }

        return [OutputFile.Copy("kleene", path, isExecutable: true)];
    }

    /// <summary>The installed program itself, with the runtime that it runs on if that is not a part of it.</summary>
    public static IReadOnlyList<OutputFile>? Of(Installation installation, DiagnosticBag diagnostics)
    {
        string system = installation.System;
        string[] others = ["win", "osx", "freebsd", "alpine", "linux-musl"];
        if (!system.EndsWith("-x64", StringComparison.Ordinal)
            || others.Any(other => system.StartsWith(other, StringComparison.Ordinal)))
        {
            diagnostics.NeedsBinary($"this Kleene is for {system}");
            return null;
        }

        try
        {
            var files = FilesOf(installation).ToList();
            if (system != Portable)
            {
                diagnostics.RuntimeOfOneSystem(system);
            }

            return files;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or JsonException)
        {
            diagnostics.NeedsBinary($"this Kleene cannot copy itself ({fault.Message.TrimEnd('.')})");
            return null;
        }
    }

    private static IEnumerable<OutputFile> FilesOf(Installation installation)
    {
        var runtime = new DirectoryInfo(Path.TrimEndingDirectorySeparator(installation.RuntimeFolder));
        bool sharesRuntime = runtime.Parent?.Name == "Microsoft.NETCore.App";
        bool isOneFile = !File.Exists(Path.Combine(installation.Folder, "kleene.dll"));
        string executable = installation.Executable ?? Path.Combine(installation.Folder, "kleene");
        var itself = OutputFile.Copy("kleene", executable, isExecutable: true);
        return (sharesRuntime, isOneFile) switch
        {
            (false, true) => [itself],
            (false, false) => [itself, .. Application(installation.Folder)],
            (true, true) => [Launcher("app/kleene"), itself.Under("app"), .. Runtime(runtime)],
            (true, false) =>
            [
                Launcher("runtime/dotnet", "\"$here/app/kleene.dll\" "),
                .. Application(installation.Folder).Select(file => file.Under("app")),
                .. Runtime(runtime),
            ],
        };
    }

    private static OutputFile Launcher(string program, string arguments = "") => OutputFile.OfText(
        "kleene",
        $"""
        #!/bin/sh
        # Starts Kleene on the .NET runtime beside this script.
        here=$(dirname "$0")
        [ -x "$here/{program}" ] || chmod +x "$here/{program}"
        export DOTNET_ROOT="$here/runtime" DOTNET_ROOT_X64="$here/runtime"
        exec "$here/{program}" {arguments}"$@"
        """,
        isExecutable: true);

    /// <summary>What the manifest lists, and so none of the other files that may share the folder.</summary>
    private static IEnumerable<OutputFile> Application(string folder)
    {
        using var manifest = JsonDocument.Parse(File.ReadAllText(Path.Combine(folder, "kleene.deps.json")));
        // The precompiled libraries of an installed tool lie in a folder for their platform, and are loaded there.
        var listed =
            from target in manifest.RootElement.GetProperty("targets").EnumerateObject()
            from library in target.Value.EnumerateObject()
            from kind in library.Value.EnumerateObject()
            where kind.Name is "runtime" or "native" or "runtimeTargets"
            from asset in kind.Value.EnumerateObject()
            select kind.Name == "runtimeTargets" ? asset.Name : Path.GetFileName(asset.Name);
        string[] names = [.. listed, "kleene.deps.json", "kleene.runtimeconfig.json"];
        return names.Distinct()
            .Order(StringComparer.Ordinal)
            .Where(name => File.Exists(Path.Combine(folder, name)))
            .Select(name => OutputFile.Copy(name, Path.Combine(folder, name)));
    }

    /// <summary>
    /// The host, its newest resolver and one version of the libraries, laid out as .NET installs them.
    /// </summary>
    private static IEnumerable<OutputFile> Runtime(DirectoryInfo libraries)
    {
        string root = Path.GetFullPath(Path.Combine(libraries.FullName, "..", "..", ".."));
        string resolver = Directory.GetDirectories(Path.Combine(root, "host", "fxr"))
            .MaxBy(path => Version.TryParse(Path.GetFileName(path).Split('-')[0], out var version) ? version : null)
            ?? throw new IOException($"'{root}' holds no .NET host");
        string[] notices = [Path.Combine(root, "LICENSE.txt"), Path.Combine(root, "ThirdPartyNotices.txt")];
        string host = Path.Combine(root, "dotnet");
        return new[] { resolver, libraries.FullName }
            .SelectMany(Directory.GetFiles)
            .Concat([host, .. notices.Where(File.Exists)])
            .Where(path => !Unneeded.Contains(Path.GetFileName(path)))
            .Order(StringComparer.Ordinal)
            .Select(path => OutputFile.Copy($"runtime/{Path.GetRelativePath(root, path)}", path, path == host));
    }
}
