using Kleene.Core;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>Reads <c>AGAFp</c>, <c>ag (Call implies af Open)</c>, <c>a.st = crit</c> and <c>φ = AG [p]</c>.</summary>
internal sealed class TemporalHabits(SourceText source, Vocabulary vocabulary, Language language)
    : Respelling(source, Notation.Lexicon.Tokenize(source), vocabulary)
{
    private const int LongestGlued = 80;

    /// <summary>Each operator, and its names in English.</summary>
    private static readonly Dictionary<string, string> Operators = BySynonym(
        "! not", "& and", "| or", "-> implies", "<-> iff", "U until", "W unless wu", "G always globally", "□ box",
        "◇ diamond", "F eventually finally", "X next", "true tt top true", "false ff bot false", "mu mu", "nu nu",
        "S since", "V release releases", "O once", "H historically", "Y yesterday previously");

    private readonly HashSet<string> bound = [];

    /// <summary>Without modalities, a square bracket can only group.</summary>
    private readonly bool hasPathsOnly = language.Name is "ctl" or "ltl" or "ctlstar";

    /// <summary>Whether the tokens so far end in a whole formula, so that an infix operator is due.</summary>
    private bool isAfterOperand;

    /// <summary>Where no action has a name, "any action" can only mean the plain step.</summary>
    protected override bool Misleads => Enumerable.Range(0, Count).Any(IsPlainStep);

    private bool HasActions =>
        Vocabulary.Relations.Any(one => one.Arity == 2 && one.Name != KripkeStructure.TransitionRelation);

    protected override void FindEdits()
    {
        for (int at = SkipLabel(); at < Count;)
        {
            at = IsName(at) ? ReadName(at) : ReadSymbol(at);
        }
    }

    private static bool IsOperator(string word) => Notation.IsPrefixWord(word) || Notation.IsInfixWord(word);

    private static string Proposition(string name) =>
        Notation.IsPlainProposition(name) ? name : FactPrinter.Quote(name, '"');

    private bool IsPlainStep(int at) => !hasPathsOnly
        && IsAt(at, "true")
        && IsAt(at - 1, "<", "[")
        && IsAt(at + 1, ">", "]", "*", "+")
        && !HasActions
        && Vocabulary.ArityOf(KripkeStructure.TransitionRelation) == 2;

    private int SkipLabel()
    {
        int end = IsAt(0, "SPEC", "CTLSPEC", "LTLSPEC") ? 1
            : !IsName(0) || NameFrom(0, AtomMeant) is not null ? 0
            : IsAt(1, ":") && IsAt(2, "=") ? 3
            : IsAt(1, ":", "=") ? 2
            : 0;
        if (end > 0)
        {
            Replace(0, end, "");
        }

        return end;
    }

    private int ReadSymbol(int at)
    {
        if (IsAt(at, ".") && at == Count - 1)
        {
            Replace(at, "");
            return at + 1;
        }

        // A dash in a modality is any action.
        string anyStep = HasActions ? "true" : "";
        if (!hasPathsOnly && !isAfterOperand && this[at].Span.Text == "<->")
        {
            Replace(at, $"<{anyStep}>");
        }
        else if (IsAt(at, "-") && IsAt(at - 1, "[", "<") && IsAt(at + 1, "]", ">"))
        {
            Replace(at, anyStep);
        }
        else if (IsAt(at, "^"))
        {
            Replace(at, "&");
        }
        else if (IsAt(at, "-", "−") && !isAfterOperand)
        {
            Replace(at, "!");
        }
        else if (IsAt(at, "∪") && hasPathsOnly)
        {
            Replace(at, " U ");
        }
        else if (IsAt(at, "0", "1") && !isAfterOperand && !IsAt(at - 1, "..") && !IsAt(at + 1, "..", ","))
        {
            Replace(at, IsAt(at, "1") ? "true" : "false");
            isAfterOperand = true;
            return at + 1;
        }
        else if (DepthChange(at) > 0 && Closer(at) < Count && BracketsFor(at) is [var opener, var closer])
        {
            Replace(at, $"{opener}");
            Replace(Closer(at), $"{closer}");
        }

        Bind(this[at].Text, at);
        bool endsModality =
            IsAt(at, "]") && (!hasPathsOnly || IsAt(at - 1, "[") || this[at - 1].Kind == TokenKind.Number);
        isAfterOperand = !endsModality && (DepthChange(at) < 0 || IsAt(at, "⊤", "⊥") || !IsAt(at, this[at].Text));
        return at + 1;
    }

    /// <summary>
    /// In CTL, the until within a quantifier's brackets is the loosest operator, whatever their shape.
    /// </summary>
    private string? BracketsFor(int at)
    {
        bool followsQuantifier =
            IsAt(at - 1, "∀", "∃") || (IsName(at - 1) && this[at - 1].Text is [.., 'A' or 'E' or 'a' or 'e']);
        if (followsQuantifier && hasPathsOnly && !isAfterOperand)
        {
            return language.Name == TemporalFragments.Ctl || IsAt(at, "{") ? "[]" : null;
        }

        bool groups = IsAt(at, "[") && hasPathsOnly && !IsAt(at + 1, "]") && this[at + 1].Kind != TokenKind.Number;
        return groups || (IsAt(at, "{") && hasPathsOnly) ? "()" : null;
    }

    /// <summary>Without a dot, a fixpoint reaches over the brackets after its variable.</summary>
    private void Bind(string word, int at)
    {
        if (word is not ("mu" or "nu" or "μ" or "ν"))
        {
            return;
        }

        bound.Add(this[at + 1].Text);
        if (IsAt(at + 2, "(") && Closer(at + 2) < Count)
        {
            InsertBefore(at, "(");
            InsertAfter(at + 1, ".");
            InsertAfter(Closer(at + 2), ")");
        }
    }

    private int ReadName(int at)
    {
        string word = this[at].Text;
        bool wasAfterOperand = isAfterOperand;
        isAfterOperand = true;
        if (bound.Contains(word))
        {
            return at + 1;
        }

        if (wasAfterOperand && IsAt(at, "AU", "EU") && Operands(at) is var (from, to))
        {
            InsertBefore(from, $"{word[0]}[");
            Replace(at, "U");
            InsertAfter(to, "]");
            isAfterOperand = false;
            return at + 1;
        }

        if (IsAt(at, "AU", "EU") && IsAt(at + 1, "(") && EndOfArgument(at + 2) is var comma && IsAt(comma, ","))
        {
            Replace(at, at + 2, $"{word[0]}[");
            Replace(comma, " U ");
            Replace(Math.Min(Closer(at + 1), Count - 1), "]");
            isAfterOperand = false;
            return at + 2;
        }

        if (IsAt(at, "if", "then") && Vocabulary.RelationMeant(word) is null)
        {
            Replace(at, word == "then" ? ") ->" : "(");
            isAfterOperand = false;
            return at + 1;
        }

        // Huth and Ryan write fixpoints with the steps of CTL.
        if (!hasPathsOnly && !HasActions && bound.Count > 0 && IsAt(at, "AX", "EX"))
        {
            ReadAs(at, at + 1, word == "AX" ? "[]" : "<>");
            isAfterOperand = false;
            return at + 1;
        }

        if (IsPlainStep(at))
        {
            ReadAs(at, at + 1, KripkeStructure.TransitionRelation);
            return at + 1;
        }

        if (!wasAfterOperand && !ActsAsOperator(at) && NameFrom(at, AtomMeant) is var (end, atom))
        {
            if (end > at + 1 || atom != word)
            {
                ReadAs(at, end, atom);
            }

            return end;
        }

        string read = IsOperator(word) && word != "T" ? word
            : Operators.TryGetValue(word.ToLowerInvariant(), out string? sign) ? sign
            : (word, wasAfterOperand) switch
            {
                ("v", true) => "|",
                ("min" or "lfp" or "max" or "gfp", false) when IsName(at + 1) && IsAt(at + 2, ".") =>
                    word is "min" or "lfp" ? "mu" : "nu",
                ("T", _) => wasAfterOperand ? word : "true",
                (['m' or 'n', 'u', _, ..], _) when IsAt(at + 1, ".") && bound.Add(word[2..]) =>
                    $"{word[..2]} {word[2..]}",
                _ when IsOperator(word.ToUpperInvariant()) && BeginsOperand(at + 1) => word.ToUpperInvariant(),
                _ => Unglued(word, wasAfterOperand) ?? word,
            };
        if (read != word && Notation.AsTruth(word) is null)
        {
            ReadAs(at, at + 1, read);
        }

        Bind(read, at);
        string last = read.Split(' ')[^1];
        isAfterOperand = bound.Contains(last)
            || last[^1] == '"'
            || (Notation.IsWord(last) && !IsOperator(last) && last is not ("mu" or "nu"));
        return at + 1;
    }

    /// <summary>
    /// The first and the last token of <c>p AU q</c>; null if another connective beside it leaves its reach open.
    /// </summary>
    private (int From, int To)? Operands(int infix)
    {
        return (Edge(-1), Edge(1)) is ({ } from, { } to) ? (from, to) : null;

        int? Edge(int step)
        {
            int at = infix + step;
            for (int depth = 0; at >= 0 && at < Count && (depth += step * DepthChange(at)) >= 0; at += step)
            {
                if (depth == 0 && DepthChange(at) == 0 && !BeginsOperand(at))
                {
                    return null;
                }
            }

            return at - step;
        }
    }

    private int EndOfArgument(int at)
    {
        while (at < Count && DepthChange(at) >= 0 && !IsAt(at, ","))
        {
            at = DepthChange(at) > 0 ? Closer(at) + 1 : at + 1;
        }

        return at;
    }

    private bool ActsAsOperator(int at) => Notation.IsPrefixWord(this[at].Text) && BeginsOperand(at + 1);

    private bool BeginsOperand(int at) => at < Count && DepthChange(at) >= 0 && !Notation.IsInfixWord(this[at].Text)
        && !IsAt(at, "&", "|", "||", "->", "<->", "⊕", "^", ";", ".", "=", ">");

    /// <summary>
    /// The proposition or action that a text spells, or its negation if the text has != for its =, or = FALSE.
    /// </summary>
    private string? AtomMeant(string text)
    {
        text = text.Replace("==", "=").Replace("≠", "!=").Replace("<>", "!=");
        return Vocabulary.RelationMeant(text) is { } name ? Proposition(name)
            : Vocabulary.RelationMeant(text.Replace("!=", "=")) is { } denied ? $"!{Proposition(denied)}"
            : text.Split('=') is [var left, var right]
                && (right.Trim() is "0" or "1" ? right.Contains('1') : Notation.AsTruth(right.Trim())) is { } truth
                && Vocabulary.RelationMeant(left.TrimEnd('!')) is { } flag
                ? (truth == left.EndsWith('!') ? "!" : "") + Proposition(flag)
            : null;
    }

    /// <summary>The operators and names that a word is made of, if there is just one way to take it apart.</summary>
    private string? Unglued(string word, bool isAfterOperand)
    {
        foreach (var comparison in new[] { StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase })
        {
            if (word.Length <= LongestGlued
                && Splits(word, isAfterOperand, comparison).Take(2).ToList() is [_, ..] splits)
            {
                return splits is [var only] ? only.Trim() : null;
            }
        }

        return null;
    }

    private IEnumerable<string> Splits(string rest, bool isAfterOperand, StringComparison comparison, int operands = 0)
    {
        const int MostOperands = 4;
        if (rest.Length == 0 || operands > MostOperands)
        {
            return rest.Length == 0 ? [""] : [];
        }

        string letters = isAfterOperand ? "UWRVS" : language.Name == TemporalFragments.Ltl ? "AXFGYOH" : "AEXFG";
        var afterOperator = letters.Contains(rest[0]) ? Splits(rest[1..], false, comparison, operands) : [];
        bool joins = !isAfterOperand && rest.Length > 1 && "AEXFG".Contains(rest[0]);
        var afterName =
            from name in isAfterOperand
                ? []
                : Vocabulary.Relations.Select(symbol => symbol.Name).Union(["true", "false"])
            where rest.StartsWith(name, comparison)
            from tail in Splits(rest[name.Length..], true, comparison, operands + 1)
            select $" {(Notation.AsTruth(name) is null ? Proposition(name) : name)} {tail.TrimStart()}";
        return afterOperator
            .Select(tail => joins && rest[0] is 'A' or 'E' ? rest[0] + tail : $"{rest[0]} {tail.TrimStart()}")
            .Concat(afterName);
    }
}
