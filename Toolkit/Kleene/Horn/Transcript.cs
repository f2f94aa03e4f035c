using System.Text;

namespace Kleene.Horn;

/// <summary>What a program writes. Only so much is kept, since a loop may write without end.</summary>
internal sealed class Transcript(Horn.Operators operators)
{
    public const int MostCharacters = 1_000_000;

    private readonly StringBuilder text = new();
    private int room = MostCharacters;

    public Horn.Operators Operators => operators;

    public bool IsCut { get; private set; }

    public void Write(string more)
    {
        int kept = Math.Min(more.Length, room);
        text.Append(more, 0, kept);
        room -= kept;
        IsCut |= kept < more.Length;
    }

    /// <summary>What was written since the last time.</summary>
    public string Take()
    {
        string written = text.ToString();
        text.Clear();
        return written;
    }
}
