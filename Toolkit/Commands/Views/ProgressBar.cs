namespace Kleene.Commands.Views;

/// <summary>
/// One line that is redrawn in place, and wiped when the work ends. It uses no colour and no escape sequence, so it
/// suits every terminal. Without a terminal it draws nothing.
/// </summary>
internal sealed class ProgressBar(TextWriter? terminal) : IDisposable
{
    private const int Cells = 30;
    private const int Redraws = 200;

    private (string Stage, long Step) shown = ("", 0);
    private int width;

    public void Show(string stage, int done, int total)
    {
        var now = (stage, (long)done * Redraws / total);
        if (terminal is null || now == shown)
        {
            return;
        }

        shown = now;
        string bar = new string('█', (int)((long)done * Cells / total)).PadRight(Cells, '░');
        string line = $"{stage,-8} {bar} {done:N0}/{total:N0}".PadRight(width);
        width = line.Length;
        terminal.Write("\r" + line);
    }

    public void Dispose()
    {
        if (width > 0)
        {
            terminal?.Write($"\r{new string(' ', width)}\r");
        }
    }
}
