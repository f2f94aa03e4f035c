using Kleene.Logic;

namespace Kleene.Courseware.Grading.Habits;

// Quantifiers in words, and variables that are run together with what follows them.
internal sealed partial class LogicHabits
{
    private static readonly (string[] Words, string Quantifier)[] Phrases =
    [
        (["for", "all"], "∀"), (["for", "every"], "∀"), (["for", "each"], "∀"), (["all"], "∀"), (["every"], "∀"),
        (["there", "exists"], "∃"), (["there", "is"], "∃"), (["for", "some"], "∃"), (["some"], "∃"), (["exist"], "∃"),
    ];

    /// <summary>A variable may be called after its predicate, as in <c>∃key key(key)</c>.</summary>
    private void RenameVariables()
    {
        var places = Enumerable.Range(0, Count).Where(IsName).ToList();
        var names = places.Where(IsQuantified).Select(at => this[at].Text).ToHashSet();
        places.Where(at => names.Contains(this[at].Text) && (IsQuantified(at) || !IsAt(at + 1, "(")))
            .ToList().ForEach(at => InsertAfter(at, "_"));

        bool IsQuantified(int at) =>
            IsAt(at - 1, "∀", "∃", "forall", "exists") && Vocabulary.ArityOf(this[at].Text) > 0;
    }

    private int? ReadQuantifier(int at)
    {
        string symbol = (IsName(at) ? Notation.SymbolOf(this[at].Text) : null) ?? this[at].Text;
        if (IsAt(at, this[at].Text) && symbol is "μ" or "ν" or ";")
        {
            bound.Add(this[at + 1].Text);
            return IsAt(at + 2, "(") ? ReadVariables(at + 3) : at + 1;
        }

        int? first = IsAt(at, this[at].Text) && symbol is "∀" or "∃" or "∄" ? at + 1 : ReadQuantifierInWords(at);
        if (first is not { } next || !IsPlainName(next))
        {
            return first;
        }

        if (Unglued(next) is var (end, text))
        {
            ReadAs(next, end, text);
            return end;
        }

        // Further variables follow a comma, or else look like variables.
        bound.Add(this[next++].Text);
        while (IsAt(next, ",") ? IsVariable(next + 1) : IsVariable(next) && Notation.LooksLikeVariable(this[next].Text))
        {
            next += IsAt(next, ",") ? 1 : 0;
            bound.Add(this[next++].Text);
        }

        for (; IsVariable(next) && this[next].Text is [>= 'a' and <= 'z'] or [>= 'a' and <= 'z', >= '0' and <= '9']
            && (IsVariable(next + 1) || (IsAt(next + 1, "(") && !Touches(next + 1))); next++)
        {
            bound.Add(this[next].Text);
            InsertBefore(next, ", ");
        }

        if (IsAt(next, ","))
        {
            Replace(next++, ".");
        }

        return next;

        bool IsVariable(int place) => IsPlainName(place)
            && !IsAt(place, "if")
            && NameFrom(place, Vocabulary.RelationMeant) is null && Applied(this[place].Text) is null
            && !(IsPlainName(place + 1) && Phrases.Any(phrase => phrase.Words[0] == this[place].Text));
    }

    /// <summary>The place after a quantifier such as <c>for all</c>, <c>A</c> or <c>Ex</c>, if there is one.</summary>
    private int? ReadQuantifierInWords(int at)
    {
        // Before a formula, Ax is a quantifier even if a predicate begins with that letter.
        string word = this[at].Text;
        bool isBeforeFormula = IsAt(at + 1, "(", "[", "~", "not", ".", ":", "∀", "∃")
            || (IsPlainName(at + 1) && !IsAt(at + 1, "v", "V", "then"));
        if (!IsPlainName(at)
            || bound.Contains(word)
            || Vocabulary.RelationMeant(word) is not null
            || Applied(word, byInitial: !isBeforeFormula) is not null)
        {
            return null;
        }

        if (word is ['A' or 'E', >= 'u' and <= 'z'])
        {
            bound.Add(word[1..]);
            ReadAs(at, at + 1, $"{(word[0] == 'A' ? '∀' : '∃')}{word[1]} ");
            return IsPlainName(at + 1) ? null : at + 1;
        }

        var (words, quantifier) = word is "A" or "E" ? ([word], word == "A" ? "∀" : "∃") : Array.Find(
            Phrases,
            phrase => phrase.Words.Index()
                .All(one => one.Item.Equals(this[at + one.Index].Text, StringComparison.OrdinalIgnoreCase)));
        if (words is null || !IsPlainName(at + words.Length))
        {
            return null;
        }

        Replace(at, at + words.Length, quantifier);
        return at + words.Length;
    }

    /// <summary>
    /// A variable that is run together with further ones, as in <c>∀xy</c>, or with an atom, as in <c>∀xPx</c>.
    /// </summary>
    private (int End, string Text)? Unglued(int at)
    {
        string word = this[at].Text;
        if (word.Length < 2 || !Notation.LooksLikeVariable(word[..1]) || Notation.LooksLikeVariable(word)
            || Enumerable.Range(at + 1, Count - at)
                .Any(later => this[later].Text == word && IsAt(later - 1, "(", ",", "=", "!=")))
        {
            return null;
        }

        string[] letters = [.. word.Select(letter => $"{letter}")];
        bool areVariables = letters.All(Notation.LooksLikeVariable);
        bound.UnionWith(areVariables ? letters : letters[..1]);
        string? rest = areVariables ? $", {string.Join(", ", letters[1..])} "
            : IsAt(at + 1, "(") && Vocabulary.RelationMeant(word[1..]) is { } relation ? $" {Spelt(relation)}"
            : Applied(word[1..]) is { } atom ? $" {atom}"
            : null;
        return rest is null ? null : (at + 1, word[0] + rest);
    }
}
