using System.Runtime.InteropServices;

namespace Kleene.Core;

/// <summary>
/// A hidden file or folder in which output is made. It goes when it is disposed of, and also when Ctrl+C or a request
/// to terminate ends the process first.
/// </summary>
internal sealed class Scratch : IDisposable
{
    private readonly Lock gate = new();
    private readonly PosixSignalRegistration[] handlers;

    /// <param name="folder">Where it lies.</param>
    /// <param name="extension">The end of its name.</param>
    /// <param name="companion">A file that a signal must not leave behind either.</param>
    public Scratch(string folder, string extension, string? companion = null)
    {
        Place = NewPlace(folder, extension);
        handlers = OperatingSystem.IsBrowser() ? [] : [On(PosixSignal.SIGINT), On(PosixSignal.SIGTERM)];

        PosixSignalRegistration On(PosixSignal signal) => PosixSignalRegistration.Create(signal, _ =>
        {
            // The process ends next. The gate stays shut, so that no writer goes on to report what it has lost.
            gate.Enter();
            Delete(Place);
            Delete(companion ?? Place);
        });
    }

    public string Place { get; }

    /// <summary>Runs the steps that put the output in its place. A signal waits until all of them are done.</summary>
    public void Finish(Action steps)
    {
        lock (gate)
        {
            steps();
        }
    }

    public void Dispose()
    {
        Finish(() => Delete(Place));
        Array.ForEach(handlers, handler => handler.Dispose());
    }

    private static string NewPlace(string folder, string extension) =>
        Path.Combine(folder, $".kleene-{Guid.NewGuid():N}{extension}");

    private static void Delete(string place)
    {
        try
        {
            if (Directory.Exists(place))
            {
                // Under another name, no thread can add to it any more.
                string away = NewPlace(Path.GetDirectoryName(place) ?? "", "");
                Directory.Move(place, away);
                Directory.Delete(away, recursive: true);
            }
            else
            {
                File.Delete(place);
            }
        }
        catch (Exception fault) when (Paths.IsFault(fault))
        {
            // It is hidden, and the next run into this folder clears a folder of drafts.
        }
    }
}
