using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Reads <c>∀xPx</c>, <c>Rxy</c>, <c>fire_door x</c>, <c>fire-door(x)</c>, <c>for all x, …</c> and <c>{x | …}</c>.
/// </summary>
internal sealed partial class LogicHabits(SourceText source, Vocabulary vocabulary)
    : Respelling(source, Notation.Lexicon.Tokenize(source), vocabulary)
{
    /// <summary>The variables and the relations of fixpoints, so far.</summary>
    private readonly HashSet<string> bound = [];

    /// <summary>The names that stand as terms, and that neither the answer nor the exercise explains.</summary>
    private readonly HashSet<string> unexplained = [];

    protected override void FindEdits()
    {
        RenameVariables();
        int body = ReadSetBuilder(0) ?? ReadHeader(0) ?? 0;
        for (int at = body; at < Count;)
        {
            at = ReadQuantifier(at) ?? (IsName(at) ? ReadName(at) : ReadSymbol(at));
        }

        // A query without a header has the letters from u to z for its columns, but any letter can be meant as one.
        if (body == 0 && Vocabulary.Columns == 1 && unexplained.ToArray() is [{ Length: 1 } free]
            && !Notation.LooksLikeVariable(free))
        {
            InsertBefore(body, $"query({free}) := ");
        }
    }

    /// <summary>A name as the parser must be given it.</summary>
    public static string Spelt(string name) =>
        Notation.IsWord(name) && Notation.InData(name) == name ? name : FactPrinter.Quote(name, '\'');

    private bool IsPlainName(int at) => IsName(at) && Notation.SymbolOf(this[at].Text) is null;

    /// <summary>The place after the names that stand between commas from here on, which it binds.</summary>
    private int ReadVariables(int at)
    {
        for (; IsPlainName(at); at += 2)
        {
            bound.Add(this[at].Text);
            if (!IsAt(at + 1, ","))
            {
                return at + 1;
            }
        }

        return at;
    }

    private int? ReadSetBuilder(int at)
    {
        int open = IsName(at) && IsAt(at + 1, "=", ":=") ? at + 2 : at;
        bool isTuple = IsAt(open + 1, "(", "<", "⟨", "[");
        int start = open + (isTuple ? 2 : 1);
        if (!IsAt(open, "{")
            || Closer(open) == Count
            || !IsPlainName(start)
            || Vocabulary.RelationMeant(this[start].Text) is not null)
        {
            return null;
        }

        int end = ReadVariables(start);
        int bar = end + (isTuple ? 1 : 0);
        if (!IsAt(bar, "|", ":", "∣"))
        {
            return null;
        }

        Replace(at, bar + 1, $"query({Span(start, end).Text}) :=");
        Replace(Closer(open), "");
        return bar + 1;
    }

    /// <summary>
    /// These are <c>φ = …</c>, which is no header, and <c>q(x) = …</c> or <c>q(x) :- …</c>, which are.
    /// </summary>
    private int? ReadHeader(int at)
    {
        string name = this[at].Text;
        if (!IsPlainName(at)
            || Notation.LooksLikeVariable(name)
            || Vocabulary.Constants.Contains(Notation.InData(name)))
        {
            return null;
        }

        bool isKnown = Vocabulary.Inputs.Any(input => input.Name == Notation.InData(name));
        bool hasColumns = IsAt(at + 1, "(");
        int sign = hasColumns ? Closer(at + 1) + 1 : at + 1;
        int end = IsAt(sign, ":") && IsAt(sign + 1, "-") ? sign + 2 : sign + 1;
        bool defines = IsAt(sign, "=", ":") || (hasColumns && IsAt(sign, "<->", "←", "iff"));
        if (!IsAt(sign, ":=") && (isKnown || !defines))
        {
            return null;
        }

        if (hasColumns)
        {
            ReadVariables(at + 2);
            Replace(sign, end, ":=");
        }
        else
        {
            Replace(at, end, "");
        }

        return end;
    }

    private int ReadSymbol(int at)
    {
        bool isAfterOperand = IsPlainName(at - 1) || DepthChange(at - 1) < 0;
        if (IsAt(at, "-", "−") && !isAfterOperand && this[at + 1].Kind != TokenKind.Number)
        {
            Replace(at, "~");
        }
        else if (this[at].Span.Text is "," or "·" or "•" && EndsAtom(at - 1))
        {
            Replace(at, IsAt(at + 1, "then") ? "" : " &");
        }
        else if (IsAt(at, "(") && IsAt(at + 1, "μ", "ν", "lfp", "gfp") && Closer(at) < Count)
        {
            Replace(at, "[");
            Replace(Closer(at), "]");
        }
        else if (IsAt(at, "←") && EndOfGroup(at) is var end && IsOnlyArrow(at, end))
        {
            Replace(at, "| ~(");
            InsertAfter(end - 1, ")");
        }

        return at + 1;
    }

    /// <summary>A function has one argument less than its table has columns.</summary>
    private bool EndsAtom(int at) => IsAt(at, ")")
        && Opener(at) is var open
        && Vocabulary.RelationMeant(this[open - 1].Text) is { } relation
        && at - open == 2 * Vocabulary.ArityOf(relation);

    /// <summary>Books differ on how an arrow to the left groups with another arrow.</summary>
    private bool IsOnlyArrow(int arrow, int end)
    {
        for (int at = end - 1; at >= 0 && DepthChange(at) <= 0; at = Opener(at) - 1)
        {
            if (at != arrow && IsAt(at, "->", "<->", "←", "implies", "iff", "then"))
            {
                return false;
            }
        }

        return true;
    }

    private int ReadName(int at)
    {
        string word = this[at].Text;
        if (IsTerm(word) && !IsAt(at, "v") && NameFrom(at + 1, Vocabulary.RelationMeant) is var (right, infix)
            && Vocabulary.ArityOf(infix) == 2 && IsPlainName(right) && IsTerm(this[right].Text))
        {
            ReadAs(at, right + 1, $"{Spelt(infix)}({word}, {this[right].Text})");
            return right + 1;
        }

        if (bound.Contains(word) || !IsPlainName(at))
        {
            return at + 1;
        }

        if (IsAt(at, "if", "If", "then") && Vocabulary.RelationMeant(word) is null)
        {
            Replace(at, word == "then" ? ") ->" : "(");
            return at + 1;
        }

        if (NameFrom(at, Vocabulary.RelationMeant) is var (end, relation) && !StandsAsTerm(at, end))
        {
            return ReadAtom(at, end, relation);
        }

        if (NameFrom(at, text => Vocabulary.Meant(Notation.InData(text), Vocabulary.Constants)) is var (last, constant))
        {
            if (last > at + 1 || Notation.InData(word) != constant)
            {
                ReadAs(at, last, Spelt(constant));
            }

            return last;
        }

        if (StandsAsTerm(at, at + 1) && NameWithInitial(word) is { } only)
        {
            ReadAs(at, at + 1, only);
        }
        else if (IsAt(at + 1, "(") && Touches(at + 1) && WithInitial(word) is [var abbreviated])
        {
            ReadAs(at, at + 1, Spelt(abbreviated));
        }
        else if (DepthChange(at - 1) < 0 && word == "V")
        {
            Replace(at, "|");
        }
        else if (!StandsAsTerm(at, at + 1) && !IsAt(at + 1, "(") && Applied(word) is { } atom)
        {
            ReadAs(at, at + 1, atom);
        }
        else if (word != "v" && !IsAt(at + 1, "("))
        {
            unexplained.Add(word);
        }

        return at + 1;
    }

    /// <summary>In a sentence, a letter that nothing binds can only be the initial of a name.</summary>
    private string? NameWithInitial(string word) =>
        word.Length == 1 && Vocabulary.Columns == 0 && !Notation.LooksLikeVariable(word)
        && Vocabulary.Constants.Where(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase)).ToList()
            is [var only]
            ? Spelt(only)
            : null;

    /// <summary>The predicates that a capital could stand for, as <c>L</c> does for <c>loves</c>.</summary>
    private List<string> WithInitial(string word) => word is [>= 'A' and <= 'Z' and not 'V']
        ? [.. Vocabulary.Relations.Select(symbol => symbol.Name).Distinct()
            .Where(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase))]
        : [];

    /// <summary>Whether a name without arguments is an argument itself, or a side of an equation.</summary>
    private bool StandsAsTerm(int from, int to)
    {
        bool opensArguments =
            IsAt(from - 1, "(") && Touches(from - 1) && Vocabulary.RelationMeant(this[from - 2].Text) is not null;
        bool isLastArgument = IsAt(to, ")") && (IsAt(from - 1, ",") || opensArguments);
        return !IsAt(to, "(") && (IsAt(to, "=", "!=", ",") || IsAt(from - 1, "=", "!=") || isLastArgument);
    }

    /// <summary>A known predicate, whose arguments may follow it without brackets.</summary>
    private int ReadAtom(int at, int end, string relation)
    {
        int arity = Vocabulary.ArityOf(relation) ?? 0;
        var terms = Enumerable.Range(end, arity);
        if (arity > 0 && terms.All(place => IsPlainName(place) && IsTerm(this[place].Text)))
        {
            ReadAs(at, end + arity, $"{Spelt(relation)}({string.Join(", ", terms.Select(place => this[place].Text))})");
            return end + arity;
        }

        if (end > at + 1 || Notation.InData(this[at].Text) != relation)
        {
            ReadAs(at, end, Spelt(relation));
        }

        return end;
    }

    private bool IsTerm(string name) =>
        bound.Contains(name)
            || Notation.LooksLikeVariable(name)
            || Vocabulary.Constants.Contains(Notation.InData(name));

    /// <summary>The atom that a word such as <c>Px</c>, <c>Rxy</c> or <c>xRy</c> can only be.</summary>
    private string? Applied(string word, bool byInitial = true)
    {
        var atoms =
            from symbol in Vocabulary.Relations
            where symbol.Arity > 0 && symbol.Arity < word.Length
            from split in symbol.Arity == 2
                ? new[] { (word[..^2], word[^2..]), (word[1..^1], $"{word[0]}{word[^1]}") }
                : [(word[..^symbol.Arity], word[^symbol.Arity..])]
            where Vocabulary.KeyOf(split.Item1) == Vocabulary.KeyOf(symbol.Name)
                || (byInitial && WithInitial(split.Item1).SequenceEqual([symbol.Name]))
            let terms = split.Item2.Select(letter => IsTerm($"{letter}") ? $"{letter}" : NameWithInitial($"{letter}"))
            where !terms.Contains(null)
            select $"{Spelt(symbol.Name)}({string.Join(", ", terms)})";
        return atoms.Distinct().ToList() is [var only] ? only : null;
    }
}
