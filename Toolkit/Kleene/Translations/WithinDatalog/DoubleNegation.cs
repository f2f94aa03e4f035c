using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Translations.WithinDatalog;

/// <summary>
/// The rewriting of Theorem 17 of Gottlob, Grädel and Veith: "all" becomes "not some not". Under the well-founded
/// semantics, the result's true tuples hold in the original and its false ones do not. The paper claims more, but a
/// recursion through <c>forall</c> leaves undefined what was false, and a negation of it then loses what was true.
/// </summary>
internal static class DoubleNegation
{
    public static DatalogProgram Translate(DatalogProgram program, Budget budget)
    {
        var rules = new RuleList(program, budget);
        foreach (var rule in program.Rules)
        {
            rules.Add(rule with { Body = [.. rule.Body.Select(part => part is Universal all ? Rewrite(all) : part)] });
        }

        return rules.ToProgram();

        Literal Rewrite(Universal universal)
        {
            string name = rules.NewPredicate($"some_not_{universal.Consequent.Predicate}");
            var exception = new Atom(name, [.. universal.FreeVariables().Distinct()]) { Span = universal.Span };
            var violated = new Negation(universal.Consequent) { Span = universal.Span };
            rules.Add(new Rule(exception, [universal.Guard, violated]) { Span = universal.Span });
            return new Negation(exception) { Span = universal.Span };
        }
    }
}
