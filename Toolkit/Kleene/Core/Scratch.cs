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

    public Scratch(string folder, string extension)
    {
        Place = Path.Combine(folder, $".kleene-{Guid.NewGuid():N}{extension}");
        handlers = OperatingSystem.IsBrowser() ? [] : [On(PosixSignal.SIGINT), On(PosixSignal.SIGTERM)];

        PosixSignalRegistration On(PosixSignal signal) => PosixSignalRegistration.Create(signal, _ => Delete());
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
        Delete();
        Array.ForEach(handlers, handler => handler.Dispose());
    }

    private void Delete()
    {
        lock (gate)
        {
            try
            {
                if (Directory.Exists(Place))
                {
                    Directory.Delete(Place, recursive: true);
                }
                else
                {
                    File.Delete(Place);
                }
            }
            catch (Exception fault) when (Paths.IsFault(fault))
            {
                // Another thread is still writing there. The next run into this folder clears it.
            }
        }
    }
}
