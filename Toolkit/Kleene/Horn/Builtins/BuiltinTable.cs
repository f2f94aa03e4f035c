using Kleene.Core;

namespace Kleene.Horn.Builtins;

/// <summary>A predicate that succeeds at most once. Whatever needs backtracking is in the library instead.</summary>
internal delegate bool Builtin(Compound goal, IUnifier unifier);

/// <summary>The predicates that are written in C#.</summary>
internal static class BuiltinTable
{
    private static readonly Dictionary<RelationSymbol, Builtin> Table = new()
    {
        [new("is", 2)] = (goal, unifier) =>
            unifier.Unify(goal[0], new Arithmetic(goal, unifier.Meter).Evaluate(goal[1])),
        [new("=:=", 2)] = (goal, unifier) => CompareValues(goal, unifier) == 0,
        [new("=\\=", 2)] = (goal, unifier) => CompareValues(goal, unifier) != 0,
        [new("<", 2)] = (goal, unifier) => CompareValues(goal, unifier) < 0,
        [new(">", 2)] = (goal, unifier) => CompareValues(goal, unifier) > 0,
        [new("=<", 2)] = (goal, unifier) => CompareValues(goal, unifier) <= 0,
        [new(">=", 2)] = (goal, unifier) => CompareValues(goal, unifier) >= 0,

        [new("==", 2)] = (goal, unifier) => CompareTerms(goal[0], goal[1], unifier) == 0,
        [new("\\==", 2)] = (goal, unifier) => CompareTerms(goal[0], goal[1], unifier) != 0,
        [new("@<", 2)] = (goal, unifier) => CompareTerms(goal[0], goal[1], unifier) < 0,
        [new("@>", 2)] = (goal, unifier) => CompareTerms(goal[0], goal[1], unifier) > 0,
        [new("@=<", 2)] = (goal, unifier) => CompareTerms(goal[0], goal[1], unifier) <= 0,
        [new("@>=", 2)] = (goal, unifier) => CompareTerms(goal[0], goal[1], unifier) >= 0,
        [new("dif", 2)] = (goal, unifier) => unifier.KeepApart(goal),
        [new("=@=", 2)] = AreVariants,
        [new("\\=@=", 2)] = (goal, unifier) => !AreVariants(goal, unifier),
        [new("compare", 3)] = (goal, unifier) => unifier.Unify(
            goal[0], Compound.Of(CompareTerms(goal[1], goal[2], unifier) switch { < 0 => "<", 0 => "=", _ => ">" })),

        [new("var", 1)] = (goal, _) => goal[0] is Variable,
        [new("nonvar", 1)] = (goal, _) => goal[0] is not Variable,
        [new("atom", 1)] = (goal, _) => goal[0] is Compound { Arity: 0 } && !goal[0].IsEmptyList(),
        [new("number", 1)] = (goal, _) => goal[0] is Integer or Float,
        [new("integer", 1)] = (goal, _) => goal[0] is Integer,
        [new("float", 1)] = (goal, _) => goal[0] is Float,
        [new("string", 1)] = (goal, _) => goal[0] is Quotation,
        [new("atomic", 1)] = (goal, _) => goal[0] is not (Variable or Compound { Arity: > 0 }),
        [new("compound", 1)] = (goal, _) => goal[0] is Compound { Arity: > 0 },
        [new("callable", 1)] = (goal, _) => goal[0] is Compound && !goal[0].IsEmptyList(),
        [new("ground", 1)] = (goal, unifier) => !goal[0].Variables(unifier.Meter).Any(),
        [new("is_list", 1)] = (goal, unifier) => Lists.Split(goal[0], unifier.Meter).Tail.IsEmptyList(),

        [new("functor", 3)] = TermPredicates.Functor,
        [new("=..", 2)] = TermPredicates.Univ,
        [new("copy_term", 2)] = (goal, unifier) => unifier.Unify(goal[1], goal[0].Copy(unifier.Meter)),
        [new("term_variables", 2)] = (goal, unifier) =>
            unifier.Unify(goal[1], Lists.Of([.. goal[0].Variables(unifier.Meter).Distinct()], unifier.Meter)),
        [new("msort", 2)] = TermPredicates.Sort,
        [new("sort", 2)] = TermPredicates.Sort,
        [new("keysort", 2)] = TermPredicates.Sort,

        [new("atom_codes", 2)] = TextPredicates.Spell,
        [new("atom_chars", 2)] = TextPredicates.Spell,
        [new("number_codes", 2)] = TextPredicates.Spell,
        [new("number_chars", 2)] = TextPredicates.Spell,
        [new("name", 2)] = TextPredicates.Spell,
        [new("write", 1)] = OutputPredicates.Write,
        [new("writeln", 1)] = OutputPredicates.Write,
        [new("writeq", 1)] = OutputPredicates.Write,
        [new("print", 1)] = OutputPredicates.Write,
        [new("nl", 0)] = (_, unifier) => OutputPredicates.NewLine(unifier),
        [new("tab", 1)] = OutputPredicates.Tab,
        [new("format", 1)] = OutputPredicates.Format,
        [new("format", 2)] = OutputPredicates.Format,

        [new("$argument", 3)] = TermPredicates.Argument,
        [new("$cells", 3)] = TermPredicates.CountCells,
        [new("$must_be", 2)] = TermPredicates.MustBe,
        [new("$grammar_body", 4)] = TermPredicates.GrammarBody,
    };

    public static IEnumerable<RelationSymbol> Symbols => Table.Keys.Where(symbol => symbol.Name[0] != '$');

    public static Builtin? Find(RelationSymbol symbol) => Table.GetValueOrDefault(symbol);

    /// <summary>The operators. A program may define any other built-in predicate for itself, as textbooks do.</summary>
    public static bool IsReserved(RelationSymbol symbol) =>
        Table.ContainsKey(symbol) && Horn.Operators.Standard.IsOperator(symbol.Name);

    private static int CompareValues(Compound goal, IUnifier unifier)
    {
        var arithmetic = new Arithmetic(goal, unifier.Meter);
        return Arithmetic.Compare(arithmetic.Evaluate(goal[0]), arithmetic.Evaluate(goal[1]));
    }

    private static int CompareTerms(Term left, Term right, IUnifier unifier) =>
        new StandardOrder(unifier.Meter).Compare(left, right);

    private static bool AreVariants(Compound goal, IUnifier unifier) =>
        CompareTerms(goal[0].Canonical(unifier.Meter), goal[1].Canonical(unifier.Meter), unifier) == 0;
}
