using System.Text;
using Kleene.Core;

namespace Kleene.Datalog.Functors;

/// <summary>
/// A regular expression of Soufflé's <c>match</c>: ECMAScript's syntax with POSIX's classes, on bytes, without back
/// references. Each part maps the places where it may begin to those where it may end. So nothing backtracks, and the
/// work is counted in steps, which the platform's expressions do not allow.
/// </summary>
internal sealed class TextPattern
{
    private const int DeepestGroup = 100;
    private const int StepsPerPlace = 10;
    private const int StepsPerPatternByte = 200;

    private readonly string pattern;
    private readonly Budget budget;
    private readonly Part whole;
    private int position;
    private bool isFaulty;

    private TextPattern(string text, Budget budget)
    {
        (pattern, this.budget) = (AsBytes(text), budget);
        budget.Spend((long)StepsPerPatternByte * pattern.Length);
        whole = ReadAlternatives(depth: 0);
    }

    private delegate HashSet<int> Part(string text, HashSet<int> starts);

    private bool AtEnd => position >= pattern.Length || isFaulty;

    /// <summary>Null for a text that is no such expression.</summary>
    public static TextPattern? Parse(string text, Budget budget) =>
        new TextPattern(text, budget) is { isFaulty: false, AtEnd: true } parsed ? parsed : null;

    public bool Matches(string text)
    {
        string bytes = AsBytes(text);
        return whole(bytes, [0]).Contains(bytes.Length);
    }

    private static string AsBytes(string text) => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(text));

    private static bool IsWordAt(string text, int place) =>
        place >= 0 && place < text.Length && CharacterClasses.IsWord(text[place]);

    private Part ReadAlternatives(int depth)
    {
        isFaulty |= depth > DeepestGroup;
        List<List<Part>> alternatives = [[]];
        while (!AtEnd && pattern[position] != ')')
        {
            if (Accept("|"))
            {
                alternatives.Add([]);
            }
            else
            {
                alternatives[^1].Add(ReadRepetition(ReadItem(depth)));
            }
        }

        return (text, starts) =>
        {
            budget.Spend((long)StepsPerPlace * alternatives.Count * (1 + starts.Count));
            return [.. alternatives.SelectMany(row => row.Aggregate(starts, (places, part) => part(text, places)))];
        };
    }

    private Part ReadItem(int depth)
    {
        if (Accept("("))
        {
            bool? looksFor = Accept("?=") ? true : Accept("?!") ? false : null;
            _ = looksFor is null && Accept("?:");
            var group = ReadAlternatives(depth + 1);
            isFaulty |= !Accept(")");
            return looksFor is null ? group : Where((text, place) => group(text, [place]).Count > 0 == looksFor, 0);
        }

        bool? wantsBoundary = Accept(@"\b") ? true : Accept(@"\B") ? false : null;
        if (wantsBoundary is not null)
        {
            return Where((text, place) => IsWordAt(text, place - 1) != IsWordAt(text, place) == wantsBoundary, 0);
        }

        isFaulty |= pattern[position] is '*' or '+' or '?' or '{';
        return Accept("^") ? Where((_, place) => place == 0, 0)
            : Accept("$") ? Where((text, place) => place == text.Length, 0)
            : Accept(".") ? One(letter => letter is not ('\n' or '\r'))
            : One(Accept("[") ? ReadSet() : ReadLetter().Holds);
    }

    private Part ReadRepetition(Part item)
    {
        (int Least, int Most)? count = Accept("*") ? (0, int.MaxValue)
            : Accept("+") ? (1, int.MaxValue)
            : Accept("?") ? (0, 1)
            : Accept("{") ? ReadCount()
            : null;
        if (count is not var (least, most))
        {
            return item;
        }

        Accept("?"); // Preferring fewer rounds does not change whether the whole text matches.
        return (text, places) =>
        {
            for (int round = 0; round < least && places.Count > 0; round++)
            {
                places = item(text, places);
            }

            HashSet<int> ends = [.. places];
            for (int round = least; round < most && places.Count > 0; round++)
            {
                places = [.. item(text, places).Where(ends.Add)];
            }

            return ends;
        };
    }

    private (int Least, int Most) ReadCount()
    {
        int?[] bounds = [.. ReadUntil("}").Split(',').Select(int? (bound) =>
            bound == "" ? null : ushort.TryParse(bound, null, out ushort number) ? number : -1)];
        var (least, most) = (bounds[0] ?? -1, bounds[^1] ?? int.MaxValue);
        isFaulty |= bounds.Length > 2 || least < 0 || most < least;
        return (least, most);
    }

    private Func<char, bool> ReadSet()
    {
        bool isNegated = Accept("^");
        List<Func<char, bool>> members = [];
        while (!AtEnd && pattern[position] != ']')
        {
            var (low, holds) = Accept("[:") ? (null, Known(CharacterClasses.Named(ReadUntil(":]")))) : ReadLetter();
            if (!pattern.AsSpan(position).StartsWith("-]") && Accept("-"))
            {
                char? high = ReadLetter().Letter;
                isFaulty |= !(low <= high);
                holds = letter => letter >= low && letter <= high;
            }

            members.Add(holds);
        }

        isFaulty |= !Accept("]");
        return letter =>
        {
            budget.Spend(members.Count);
            return members.Exists(holds => holds(letter)) != isNegated;
        };
    }

    /// <summary>One byte, or an escape such as <c>\d</c> that stands for several.</summary>
    private (char? Letter, Func<char, bool> Holds) ReadLetter()
    {
        bool isEscaped = Accept(@"\");
        isFaulty |= AtEnd;
        char written = AtEnd ? ' ' : pattern[position++];
        if (isEscaped && CharacterClasses.Escaped(written) is { } several)
        {
            return (null, several);
        }

        isFaulty |= isEscaped && written is (>= '1' and <= '9') or 'c' or 'u' or 'x';
        int control = isEscaped ? "0bfnrtv".IndexOf(written) : -1;
        char meant = control < 0 ? written : "\0\b\f\n\r\t\v"[control];
        return (meant, letter => letter == meant);
    }

    private Func<char, bool> Known(Func<char, bool>? members)
    {
        isFaulty |= members is null;
        return members ?? (_ => false);
    }

    private string ReadUntil(string closer)
    {
        int end = pattern.IndexOf(closer, position, StringComparison.Ordinal);
        isFaulty |= end < 0;
        string inside = end < 0 ? "" : pattern[position..end];
        position = end < 0 ? pattern.Length : end + closer.Length;
        return inside;
    }

    private bool Accept(string sign)
    {
        bool isThere = pattern.AsSpan(position).StartsWith(sign);
        position += isThere ? sign.Length : 0;
        return isThere;
    }

    private Part One(Func<char, bool> holds) => Where((text, place) => place < text.Length && holds(text[place]), 1);

    private Part Where(Func<string, int, bool> holds, int width) => (text, starts) =>
    {
        budget.Spend((long)StepsPerPlace * (2 + starts.Count));
        return [.. starts.Where(place => holds(text, place)).Select(place => place + width)];
    };
}
