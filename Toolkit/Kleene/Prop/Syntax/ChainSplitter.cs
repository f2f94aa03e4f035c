using Kleene.Core;

namespace Kleene.Prop;

/// <summary>Finds the formulas of a <see cref="Chain"/> among its signs, line numbers and names of laws.</summary>
internal sealed class ChainSplitter(SourceText source)
{
    /// <summary>The signs of the first row that a text has join its members. The others are then connectives.</summary>
    private static readonly string[][] Signs =
    [
        ["≡", "=", "==", @"\equiv"],
        ["⇔", "⟺", "<=>", "<==>", @"\Leftrightarrow", @"\Longleftrightarrow", @"\iff"],
    ];

    private readonly List<Token> tokens = PropParser.Lexicon.Tokenize(source);
    private readonly List<SourceSpan> members = [];
    private readonly HashSet<string> variables = new(VariableNames.Comparer);
    private string[] signs = [];
    private bool mayBeFormula = true;
    private int at;

    public Chain? Split()
    {
        signs = Array.Find(Signs, row => OutsideBrackets().Any(token => row.Contains(token.Span.Text))) ?? [];
        while (at < tokens.Count)
        {
            bool beginsLine = BeginsLine(at);
            SkipNumber();
            if (IsSign(at))
            {
                mayBeFormula &= !beginsLine && PropParser.SymbolOf(tokens[at]) == "<->";
                at++;
                SkipRemarkBeforeMember();
            }
            else if (members.Count > 0 && !(beginsLine && (signs is [] || RepeatsAMember())))
            {
                // What is left belongs to the last formula, whose parser will say what is wrong with it.
                members[^1] = members[^1].Through(tokens[^1].Span);
                break;
            }
            else
            {
                mayBeFormula &= members.Count == 0;
            }

            ReadMember();
            SkipRemarkAfterMember();
        }

        return members.Count > 1 ? new Chain(members, mayBeFormula) : null;
    }

    private string SymbolAt(int place) => place < tokens.Count ? PropParser.SymbolOf(tokens[place]) : "";

    private int DepthChange(int place) => SymbolAt(place) switch
    {
        "(" or "[" or "{" => 1,
        ")" or "]" or "}" => -1,
        _ => 0,
    };

    private IEnumerable<Token> OutsideBrackets()
    {
        int depth = 0;
        return tokens.Where((_, place) => (depth += DepthChange(place)) <= 0);
    }

    private bool BeginsLine(int place) =>
        place == 0 || (place < tokens.Count && tokens[place].Span.Line != tokens[place - 1].Span.Line);

    private bool IsSign(int place) => place < tokens.Count && signs.Contains(tokens[place].Span.Text);

    private bool IsConnective(int place) =>
        place < tokens.Count
        && !IsSign(place)
        && (SymbolAt(place) is "&" or "|" or "->" or "<->" || tokens[place].Is("v"));

    /// <summary>A line without a sign is a member where steps are written as <c>A ≡ B</c>, then <c>B ≡ C</c>.</summary>
    private bool RepeatsAMember() => Enumerable.Range(at + 1, tokens.Count - at - 1)
        .TakeWhile(place => !BeginsLine(place)).Any(IsSign);

    /// <summary>Whether some tokens have a word that is no variable of the formulas so far.</summary>
    private bool HasWord(int from, int to) => tokens[from..Math.Min(to, tokens.Count)]
        .Exists(token => PropParser.IsName(token) && token.Text.Length > 1 && !variables.Contains(token.Text));

    private int AfterBrackets(int opener) =>
        Math.Min(tokens.Count, Tokens.Closer(opener, tokens.Count, DepthChange) + 1);

    /// <summary>These are "2.", "2)" and "(2)" at the start of a line.</summary>
    private void SkipNumber()
    {
        int number = SymbolAt(at) == "(" ? at + 1 : at;
        if (BeginsLine(at) && number + 2 < tokens.Count && tokens[number].Kind == TokenKind.Number
            && SymbolAt(number + 1) is "." or ")" or ":" && !IsConnective(number + 2))
        {
            at = number + 2;
            mayBeFormula = false;
        }
    }

    private void ReadMember()
    {
        int start = at;
        for (bool isOperandDue = true; at < tokens.Count && !IsSign(at) && (isOperandDue || IsConnective(at));)
        {
            isOperandDue = SymbolAt(at) == "~" || (!isOperandDue && IsConnective(at));
            at = DepthChange(at) > 0 ? AfterBrackets(at) : at + 1;
        }

        variables.UnionWith(tokens[start..at].Where(PropParser.IsName).Select(token => token.Text));
        members.Add(start < at
            ? tokens[start].Span.Through(tokens[at - 1].Span)
            : new SourceSpan(source, at == 0 ? 0 : tokens[at - 1].Span.End, 0));
    }

    private void SkipRemarkBeforeMember()
    {
        if (DepthChange(at) > 0 && AfterBrackets(at) is var end && end < tokens.Count && HasWord(at, end)
            && PropParser.BeginsFormula(tokens[end]) && !IsConnective(end) && !IsFormula(at, end))
        {
            (at, mayBeFormula) = (end, false);
        }
    }

    /// <summary>A law's name has no connective, or else has words side by side, as no formula does.</summary>
    private bool IsFormula(int from, int to) => Enumerable.Range(from, to - from).Any(IsConnective)
        && !Enumerable.Range(from, to - from - 1).Any(place =>
            PropParser.IsName(tokens[place]) && PropParser.IsName(tokens[place + 1])
            && !IsConnective(place) && !IsConnective(place + 1));

    /// <summary>A remark ends with its line; but in brackets, or on a chain's only line, at a sign.</summary>
    private void SkipRemarkAfterMember()
    {
        bool isOneLine = tokens[0].Span.Line == tokens[^1].Span.Line;
        bool endsAtSign = isOneLine || DepthChange(at) > 0;
        int end = at;
        while (end < tokens.Count && !BeginsLine(end) && !(IsSign(end) && (endsAtSign || end == at)))
        {
            end = DepthChange(end) > 0 ? AfterBrackets(end) : end + 1;
        }

        bool isPunctuation = tokens[at..end].TrueForAll(token => token.Text is "." or "," or "∎" or "□" or "✓");
        bool isRemark = at < end && (DepthChange(at) > 0 || !variables.Contains(tokens[at].Text))
            && tokens[at].Text is not ("xor" or "XOR" or "⊕" or "|=")
            && HasWord(at, end)
            && (signs is not [] || !IsFormula(at, end));
        if (isRemark || (isPunctuation && signs is not []))
        {
            mayBeFormula &= isPunctuation;
            at = end;
        }
    }
}
