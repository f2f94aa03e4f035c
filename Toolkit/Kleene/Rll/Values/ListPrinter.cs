using System.Text;
using Kleene.Core;

namespace Kleene.Rll.Values;

/// <summary>Writes values as <c>[a, [b, c], []]</c>, which a query and <see cref="ListParser"/> read back.</summary>
internal static class ListPrinter
{
    public static string Print(Value value, Limits limits) => Join(value, Pieces(value), limits);

    /// <summary>Takes time in proportion to what it shows, however large the value is.</summary>
    public static string Abridge(Value value, int most = 200)
    {
        var text = new StringBuilder();
        foreach (string piece in Pieces(value).TakeWhile(_ => text.Length <= most))
        {
            text.Append(piece);
        }

        return SafeText.Shorten(text.ToString(), most);
    }

    /// <summary>
    /// Puts together the text of a value in any notation. Shared lists can be far larger than the memory, so the text
    /// is held to the limit on the size of a file. Every notation needs two characters for each leaf but one.
    /// </summary>
    public static string Join(Value value, IEnumerable<string> pieces, Limits limits)
    {
        long most = limits.FileMegabytes * 1024L * 1024;
        if (value.Size > most / 2)
        {
            throw RllErrors.TooLargeToPrint(value.Size, limits.FileMegabytes);
        }

        var text = new StringBuilder();
        foreach (string piece in pieces)
        {
            if (text.Append(piece).Length > most)
            {
                throw RllErrors.TooLargeToPrint(value.Size, limits.FileMegabytes);
            }
        }

        return text.ToString();
    }

    private static IEnumerable<string> Pieces(Value value)
    {
        var previous = MarkKind.Open;
        foreach (var (kind, part) in ListWalk.Of(value))
        {
            if (previous != MarkKind.Open && kind != MarkKind.Close)
            {
                yield return ", ";
            }

            previous = kind;
            yield return kind switch
            {
                MarkKind.Open => "[",
                MarkKind.Close => "]",
                _ => part is Atom atom ? Notation.Atom(atom.Name) : Notation.Error,
            };
        }
    }
}
