using Kleene.Core;
using Kleene.Rll.Values;

namespace Kleene.Rll.Machines;

/// <summary>
/// The list2string and string2list of section 6. A list is its elements between <c>&lt;</c> and <c>&gt;</c>. The atom
/// numbered k, from 0, is k ones and a comma.
/// </summary>
internal sealed class TapeCode(IReadOnlyList<string> atoms)
{
    public const string Blank = "_";
    public const string Open = "<";
    public const string Close = ">";
    public const string One = "1";
    public const string Comma = ",";

    private readonly Dictionary<string, int> numbers = atoms
        .Index()
        .ToDictionary(atom => atom.Item, atom => atom.Index);

    public static IReadOnlyList<string> Symbols { get; } = [Blank, Open, Close, One, Comma];

    /// <summary>
    /// Numbers the atoms as they first appear. A list-generic machine does not care (Definition 6.1).
    /// </summary>
    public static TapeCode For(Value input) => new([.. input.Atoms()]);

    public IEnumerable<string> Encode(Value value) => ListWalk.Of(value).SelectMany(mark => mark switch
    {
        (_, Atom atom) => Enumerable.Repeat(One, numbers[atom.Name]).Append(Comma),
        (MarkKind.Open, _) => [Open],
        _ => [Close],
    });

    /// <summary>
    /// Skips blanks and the machine's own symbols. Null if what is left is not the code of one value.
    /// </summary>
    public Value? Decode(IEnumerable<string> tape, Budget budget)
    {
        var builder = new ListBuilder(budget);
        int ones = 0;
        foreach (string symbol in tape.Where(symbol => symbol is Open or Close or One or Comma))
        {
            switch (symbol)
            {
                case One:
                    ones++;
                    break;
                case Comma when ones < atoms.Count:
                    builder.Add(new Atom(atoms[ones]));
                    ones = 0;
                    break;
                case Open when ones == 0:
                    builder.Open();
                    break;
                case Close when ones == 0 && builder.Depth > 0:
                    builder.Close();
                    break;
                default:
                    return null;
            }
        }

        return ones == 0 && builder.IsComplete ? builder.Result : null;
    }
}
