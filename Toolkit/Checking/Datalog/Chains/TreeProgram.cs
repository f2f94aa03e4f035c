using Kleene.Core;
using Kleene.Datalog;
using Kleene.Temporal;

namespace Kleene.Checking.Datalog.Chains;

/// <summary>
/// A stratified program all of whose rules are trees (see <see cref="RuleTree"/>). Its unary predicates are then a
/// system of modal equations, as in modal Datalog, and its binary ones are a context-free grammar, as in a chain
/// program (Ullman and Van Gelder).
/// </summary>
internal sealed class TreeProgram
{
    /// <summary>The predicate that answers the question.</summary>
    public const string Goal = "\0goal";

    private readonly Signature inputs;
    private readonly HashSet<string> defined;
    private readonly Production[] productions;

    private TreeProgram(DatalogProgram program, List<ValueList<Symbol>> trunks, Signature inputs)
    {
        this.inputs = inputs;
        defined = [.. program.Rules.Select(rule => rule.Head.Predicate)];
        Strata = new DependencyGraph(program).Strata;
        var byArity = program.Rules.Select(rule => rule.Head).Zip(trunks).ToLookup(rule => rule.First.Arguments.Count);
        Conditions = byArity[1].ToLookup(
            rule => rule.First.Predicate, rule => rule.Second is [Test(var condition)] ? condition : new Truth(true));

        // The rules for a predicate add to the facts that the structure has for it.
        var facts =
            from relation in byArity[2].Select(rule => rule.First.Predicate).Distinct()
            where inputs.ArityOf(relation) == 2
            select new Production(new Call(relation, false), [new Step(relation, false)]);
        productions =
        [
            .. byArity[2]
                .Select(rule => new Production(new(rule.First.Predicate, false), [.. rule.Second.Select(Resolved)]))
                .Concat(facts),
        ];
    }

    public IReadOnlyList<Stratum> Strata { get; }

    /// <summary>For each unary predicate, the condition that each of its rules asks for.</summary>
    public ILookup<string, Formula> Conditions { get; }

    /// <summary>Null if the program is not of this kind.</summary>
    public static TreeProgram? Of(DatalogSide side, Signature inputs, Budget budget)
    {
        // A fact of the domain only names an element, and every structure has all the constants anyway.
        var question = new Rule(new Atom(Goal, [.. side.Question.FreeVariables().Distinct()]), [side.Question]);
        Rule[] rules = [question, .. side.Program.Rules.Where(rule => !(rule.Head.IsDomain && rule.IsFact))];
        if (!side.IsStratified || rules.Any(rule => rule.Head.IsDomain))
        {
            return null;
        }

        var read = rules.Select(rule => RuleTree.TrunkOf(rule, budget));
        List<ValueList<Symbol>> trunks = [.. read.TakeWhile(trunk => trunk is not null).OfType<ValueList<Symbol>>()];
        return trunks.Count == rules.Length ? new TreeProgram(new([.. rules]), trunks, inputs) : null;
    }

    public bool Defines(string predicate) => defined.Contains(predicate);

    /// <summary>The grammar for a step along a predicate of the program.</summary>
    public Grammar GrammarOf(Step step, Budget budget) => Grammar.Trimmed(
        new Call(step.Relation, step.IsBackward),
        [.. productions, .. productions.Select(production => production.Reversed())],
        budget);

    /// <summary>A relation that is no input is a nonterminal, even if it has no rules.</summary>
    private Symbol Resolved(Symbol symbol) =>
        symbol is Step(var relation, var isBackward) && (Defines(relation) || inputs.ArityOf(relation) != 2)
            ? new Call(relation, isBackward)
            : symbol;
}
