namespace Kleene.Horn;

/// <summary>
/// Turns <c>Head --> Body</c> into a clause. Each nonterminal gets two more arguments: the words before it is read, and
/// those that are left after.
/// </summary>
internal static class GrammarRules
{
    public static (Term Head, Term Body)? Translate(Compound rule, Meter meter)
    {
        var (before, after) = (meter.NewVariable(), meter.NewVariable());
        if (rule[0] is Compound pushback && pushback.Is(",", 2))
        {
            // The words after the comma are put back in front of those that are left.
            var left = meter.NewVariable();
            return pushback[0] is Compound nonterminal && nonterminal.ControlOf() == Control.None
                && Body(rule[1], before, left, meter) is { } reading
                && Body(pushback[1], after, left, meter) is Compound { Name: "=" } returning
                ? (nonterminal.Extended(before, after), Compound.Of(",", reading, returning))
                : null;
        }

        return rule[0] is Compound head && head.ControlOf() == Control.None && !head.IsCell()
            && Body(rule[1], before, after, meter) is { } body
            ? (head.Extended(before, after), body)
            : null;
    }

    /// <summary>Null if the term is no body of a grammar rule.</summary>
    public static Term? Body(Term body, Term before, Term after, Meter meter, int depth = 0)
    {
        meter.Make(4 * Meter.Node);
        meter.RequireNesting(depth, (body as Compound)?.Span ?? default);
        var middle = meter.NewVariable();
        return body switch
        {
            Variable => Compound.Of("phrase", body, before, after),
            Quotation word => Words([.. word.Text.EnumerateRunes().Select(rune => new Integer(rune.Value))]),
            not Compound => null,
            Compound list when list.IsCell() || list.IsEmptyList() =>
                Lists.Split(list, meter) is var (words, tail) && tail.IsEmptyList() ? Words(words) : null,
            Compound { Name: "," or "->", Arity: 2 } pair =>
                Join(pair.Functor, Part(pair[0], before, middle), Part(pair[1], middle, after)),
            Compound { Name: ";", Arity: 2 } pair =>
                Join(pair.Functor, Part(pair[0], before, after), Part(pair[1], before, after)),
            Compound { Name: "\\+", Arity: 1 } negation => Part(negation[0], before, middle) is { } inner
                ? ReadingNothing(new Compound(negation.Functor, inner))
                : null,
            Compound { Name: "{}", Arity: 1 } braces => ReadingNothing(braces[0]),
            Compound { Name: "!", Arity: 0 } => ReadingNothing(body),
            Compound nonterminal => nonterminal.Extended(before, after),
        };

        Term? Part(Term part, Term from, Term to) => Body(part, from, to, meter, depth + 1);

        Compound Words(List<Term> words) => Compound.Of("=", before, Lists.Of(words, meter, after));

        Compound ReadingNothing(Term goal) => Compound.Of(",", goal, Words([]));

        static Compound? Join(Functor functor, Term? left, Term? right) =>
            left is null || right is null ? null : new Compound(functor, left, right);
    }
}
