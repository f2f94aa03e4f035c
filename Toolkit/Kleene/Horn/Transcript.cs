using System.Text;

namespace Kleene.Horn;

/// <summary>What a program writes. Only so much is kept, since a loop may write without end.</summary>
internal sealed class Transcript
{
    public const int MostCharacters = 1_000_000;

    private const int TabWidth = 8;

    private readonly StringBuilder text = new();
    private int room = MostCharacters;

    /// <summary>Whether the program itself will read it, as after <c>with_output_to</c>.</summary>
    public bool IsCaptured { get; init; }

    /// <summary>Where the output went before it was captured.</summary>
    public Transcript? Outer { get; init; }

    /// <summary>The variables that were written, each of which keeps its name.</summary>
    public Dictionary<Variable, string> Names { get; } = [];

    public int Column { get; private set; }

    public bool IsCut { get; private set; }

    /// <summary>The column that a text ends in, counted from 0.</summary>
    public static int ColumnAfter(int column, string more)
    {
        foreach (char next in more)
        {
            column = next switch
            {
                '\n' => 0,
                '\t' => column + TabWidth - (column % TabWidth),
                _ => column + (char.IsLowSurrogate(next) ? 0 : 1),
            };
        }

        return column;
    }

    public void Write(string more)
    {
        int kept = Math.Min(more.Length, room);
        kept -= kept > 0 && char.IsHighSurrogate(more[kept - 1]) ? 1 : 0;
        text.Append(more, 0, kept);
        IsCut |= kept < more.Length;
        room = IsCut ? 0 : room - kept;
        Column = IsCut ? 0 : ColumnAfter(Column, more);
    }

    /// <summary>What was written since the last time.</summary>
    public string Take()
    {
        string written = text.ToString();
        text.Clear();
        return written;
    }
}
