namespace Kleene.Courseware.Grading.Edits;

/// <summary>Edits of quantifiers, connectives, temporal operators and their like.</summary>
internal static class OperatorEdits
{
    private const string Quantifier = "a swapped quantifier";
    private const string Connective = "a wrong connective";
    private const string Tense = "a wrong temporal operator";
    private const string Comparison = "a wrong comparison";
    private const string Fixpoint = "the wrong kind of fixpoint";

    /// <summary>Tokens that are taken for one another, in the spelling of <see cref="Words"/>.</summary>
    private static readonly ILookup<Family, (string Name, string[] Members)> Confusions = new (Family, string, string)[]
    {
        (Family.Temporal, "a swapped path quantifier", "A E"),
        (Family.Temporal, Tense, "F G X"),
        (Family.Temporal, Tense, "U W V"),
        (Family.Temporal, Fixpoint, "mu nu"),
        (Family.Temporal, Connective, "& | -> <->"),
        (Family.Temporal, "a wrong truth value", "true false"),
        (Family.Logic, Quantifier, "∀ ∃"),
        (Family.Logic, Connective, "& | -> <->"),
        (Family.Logic, Comparison, "= !="),
        (Family.Logic, Fixpoint, "μ ν"),
        (Family.Ind, Quantifier, "∀ ∃"),
        (Family.Ind, "a wrong outcome", "accept reject"),
        (Family.Ind, Connective, "& |"),
        (Family.Ind, Comparison, "= !="),
        (Family.Datalog, Comparison, "= \\= < =< > >="),
        (Family.Datalog, "a wrong aggregate", "min max sum"),
        (Family.Datalog, "wrong arithmetic", "+ - *"),
        (Family.Horn, Comparison, "= \\="),
        (Family.Horn, Comparison, "< =< > >= =:= =\\="),
        (Family.Horn, "wrong arithmetic", "+ - *"),
        (Family.Lists, "a wrong selector", "first rest"),
        (Family.Lists, "a wrong way to build a list", "cons append"),
        (Family.Lists, "a wrong test", "null? atom?"),
        (Family.Lists, Connective, "& |"),
    }.ToLookup(row => row.Item1, row => (row.Item2, row.Item3.Split(' ')));

    public static IEnumerable<Edit> Exchanged(Words words)
    {
        var single =
            from confusion in Confusions[words.Family]
            from word in words.All
            where confusion.Members.Contains(word.Text)
            from other in confusion.Members
            where other != word.Text
            select new Edit(confusion.Name, word.Span, Written(other, words.Family));
        return single.Concat(Places(words).SelectMany(at => words.Family switch
        {
            Family.Temporal => OtherModality(words, at),
            Family.Datalog => OtherStep(words, at),
            Family.Lists or Family.Horn => OtherBase(words, at),
            _ => [],
        }));
    }

    /// <summary>Prolog's kinds of equality, which too often mean the same to make good mutants.</summary>
    public static IEnumerable<Edit> OtherEqualities(Words words) =>
        from word in words.Family == Family.Horn ? words.All : []
        from change in word.Text switch
        {
            "==" => [("=", "== where = must unify"), ("=:=", "== where =:= must evaluate")],
            "=" => [("is", "= where 'is' must evaluate"), ("=:=", "= where =:= must evaluate")],
            "\\=" or "\\==" => [("=\\=", $"{word.Text} where =\\= must evaluate")],
            _ => Array.Empty<(string Operator, string Name)>(),
        }
        select new Edit(change.Name, word.Span, $" {change.Operator} ");

    public static IEnumerable<Edit> Reordered(Words words)
    {
        foreach (int at in Places(words))
        {
            if (words[at] is "->" or "U" or "W" or "V" && words.Family != Family.Horn)
            {
                string name = words[at] == "->" ? "an implication the wrong way round" : "reversed operands";
                var (from, to) = BracketEdits.Operands(words, at);
                if (from < at && at + 1 < to)
                {
                    yield return Edit.Swap(name, words.Span(from, at), words.Span(at + 1, to));
                }
            }

            int middle = EndOfPrefix(words, at);
            int end = EndOfPrefix(words, middle);
            if (at < middle && middle < end)
            {
                string name = words[at] is "!" or "~" || words[middle] is "!" or "~" ? "a misplaced negation"
                    : words.Family == Family.Logic ? "quantifiers in the wrong order"
                    : "operators in the wrong order";
                var (first, second) = (words.Span(at, middle), words.Span(middle, end));
                yield return new Edit(name, first.Through(second), $" {second.Text} {first.Text} ");
            }
        }
    }

    public static IEnumerable<Edit> Removed(Words words)
    {
        foreach (int at in Places(words))
        {
            if (words[at] == NegationOf(words.Family))
            {
                yield return new Edit("a negation too many", words.All[at].Span, " ");
            }
            else if (words.Family == Family.Temporal && EndOfPrefix(words, at) is var end && end > at)
            {
                yield return new Edit("an operator too many", words.Span(at, end), " ");
            }
        }
    }

    public static IEnumerable<Edit> Missing(Words words)
    {
        bool isModal = words.All.Any(word => word.Text is "<" or "mu" or "nu") || HasPair(words, "[", "]");
        string[] prefixes = words.Family != Family.Temporal ? []
            : isModal ? ["<>", "[]"]
            : ["G", "F", "X", "AG", "AF", "AX", "EG", "EF", "EX"];
        int[] starts = [.. Places(words).Where(at => BracketEdits.BeginsOperand(words, at))];
        string negation = words.Family == Family.Ind ? "not" : NegationOf(words.Family);
        var negations = starts.Select(at => Edit.Before("a missing negation", words.All[at].Span, $" {negation} "));
        var inner =
            from at in starts
            from prefix in prefixes
            select Edit.Before("a missing operator", words.All[at].Span, $" {prefix} ");
        var whole = words.Span(0, words.Count);
        var outer = prefixes.Select(prefix => new Edit("a missing operator", whole, $"{prefix} ({whole.Text})"));
        return negations.Concat(outer).Concat(inner);
    }

    /// <summary>The end of the prefix operator that begins at a place, or that place if none does.</summary>
    public static int EndOfPrefix(Words words, int at) => (words.Family, words[at]) switch
    {
        (Family.Temporal, "!") or (Family.Logic, "~") => at + 1,
        (Family.Temporal, "A" or "E") when words[at + 1] is "X" or "F" or "G" => at + 2,
        (Family.Temporal, "X" or "F" or "G") when words[at - 1] is not ("A" or "E" or "mu" or "nu")
            && words[at + 1] is not ("" or ")" or "&" or "|") => at + 1,
        (Family.Temporal, "<") when words[at + 1] == ">" || words[at + 2] == ">" => at + (words[at + 1] == ">" ? 2 : 3),
        (Family.Temporal, "[") when words[at - 1] is not ("A" or "E") => Math.Min(words.Closer(at) + 1, words.Count),
        (Family.Logic, "∀" or "∃") when at + 2 < words.Count => at + (words[at + 2] is "." or ":" ? 3 : 2),
        _ => at,
    };

    private static IEnumerable<int> Places(Words words) => Enumerable.Range(0, words.Count);

    private static bool HasPair(Words words, string one, string next) =>
        Places(words).Any(at => words[at] == one && words[at + 1] == next);

    private static string NegationOf(Family family) => family switch
    {
        Family.Datalog or Family.Horn => "\\+",
        Family.Logic or Family.Ind => "~",
        _ => "!",
    };

    private static string Written(string word, Family family) => (family, word) switch
    {
        (_, "∀") => " forall ",
        (_, "∃") => " exists ",
        (_, "μ") => " lfp ",
        (_, "ν") => " gfp ",
        (Family.Ind, "&") => " and ",
        (Family.Ind, "|") => " or ",
        (Family.Temporal, "A" or "E" or "F" or "G" or "X") => word,
        _ => $" {word} ",
    };

    private static IEnumerable<Edit> OtherModality(Words words, int at)
    {
        int closer = words[at] == "<" ? Places(words).Skip(at).FirstOrDefault(later => words[later] == ">", words.Count)
            : words[at] == "[" && words[at - 1] is not ("A" or "E") ? words.Closer(at)
            : words.Count;
        if (closer < words.Count)
        {
            string actions = closer > at + 1 ? words.Span(at + 1, closer).Text : "";
            string other = words[at] == "<" ? $" [{actions}]" : $" <{actions}>";
            yield return new Edit("a swapped modality", words.Span(at, closer + 1), other);
        }
    }

    /// <summary>"Some successor" is two atoms in a row, and "every successor" is the same two under forall.</summary>
    private static IEnumerable<Edit> OtherStep(Words words, int at)
    {
        int end = words[at + 1] == "(" && words[at - 1] is ":-" or "," ? words.Closer(at + 1) : words.Count;
        if (end >= words.Count)
        {
            yield break;
        }

        if (words[at] == "forall" && end > at + 2)
        {
            yield return new Edit(Quantifier, words.Span(at, end + 1), words.Span(at + 2, end).Text);
        }
        else if (words[end + 1] == "," && words[end + 3] == "(" && words.Closer(end + 3) is var last
            && last < words.Count)
        {
            var both = words.Span(at, last + 1);
            yield return new Edit(Quantifier, both, $"forall({both.Text})");

            // Without the step, nothing else may give the head's variable its values.
            yield return new Edit(Quantifier, both, $"domain({words[at + 2]}), forall({both.Text})");
        }
    }

    /// <summary>The constants that a recursion may start from.</summary>
    private static IEnumerable<Edit> OtherBase(Words words, int at)
    {
        bool isList = words[at] == "[" && words.Closer(at) < words.Count;
        int end = isList ? words.Closer(at) + 1 : at + 1;
        bool isBranch = words[at - 1] == "then" && words[end] == "else";
        string[] others = words.Family == Family.Horn
            ? words[at] switch { "0" => ["1", "s(0)"], "1" => ["0"], _ => [] }
            : isBranch ? ["[]", "[[]]", .. NameEdits.Variables(words, 0, words.Count)]
            : [];
        return others.Select(other => new Edit("a wrong base case", words.Span(at, end), $" {other} "));
    }
}
