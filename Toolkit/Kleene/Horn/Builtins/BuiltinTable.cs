using Kleene.Core;

namespace Kleene.Horn.Builtins;

/// <summary>A predicate that succeeds at most once.</summary>
internal delegate bool Builtin(Compound goal, IUnifier unifier);

/// <summary>
/// A predicate that may succeed several times. Each attempt is made, and the next looked for, under the bindings that
/// there were at the call.
/// </summary>
internal delegate IEnumerable<Attempt> Enumerating(Compound goal, Meter meter);

/// <summary>Makes the bindings of one answer, and tells whether it could.</summary>
internal delegate bool Attempt(IUnifier unifier);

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

        [new("atom_codes", 2)] = TextPredicates.Converting(TextForm.Atom, TextForm.Codes),
        [new("atom_chars", 2)] = TextPredicates.Converting(TextForm.Atom, TextForm.Chars),
        [new("atom_string", 2)] = TextPredicates.Converting(TextForm.Atom, TextForm.String),
        [new("string_codes", 2)] = TextPredicates.Converting(TextForm.String, TextForm.Codes),
        [new("string_chars", 2)] = TextPredicates.Converting(TextForm.String, TextForm.Chars),
        [new("string_to_atom", 2)] = TextPredicates.Converting(TextForm.String, TextForm.Atom),
        [new("number_codes", 2)] = TextPredicates.OfNumber(TextForm.Codes),
        [new("number_chars", 2)] = TextPredicates.OfNumber(TextForm.Chars),
        [new("name", 2)] = TextPredicates.OfNumber(TextForm.Codes),
        [new("atom_number", 2)] = TextPredicates.ReadingNumber(TextForm.Atom, textAt: 0),
        [new("number_string", 2)] = TextPredicates.ReadingNumber(TextForm.String, textAt: 1),
        [new("text_to_string", 2)] = TextPredicates.Mapping(TextForm.String, text => text),
        [new("upcase_atom", 2)] = TextPredicates.Mapping(TextForm.Atom, text => text.ToUpperInvariant()),
        [new("downcase_atom", 2)] = TextPredicates.Mapping(TextForm.Atom, text => text.ToLowerInvariant()),
        [new("string_upper", 2)] = TextPredicates.Mapping(TextForm.String, text => text.ToUpperInvariant()),
        [new("string_lower", 2)] = TextPredicates.Mapping(TextForm.String, text => text.ToLowerInvariant()),
        [new("$single_spaces", 2)] = TextPredicates.Mapping(TextForm.String, TextPredicates.WithSingleSpaces),
        [new("atom_length", 2)] = TextPredicates.Length,
        [new("string_length", 2)] = TextPredicates.Length,
        [new("char_code", 2)] = TextPredicates.CharCode,
        [new("$read", 3)] = TextPredicates.Read,
        [new("atomic_list_concat", 2)] = Substrings.Join,
        [new("atomic_list_concat", 3)] = Substrings.Join,
        [new("split_string", 4)] = Substrings.Split,

        [new("write", 1)] = OutputPredicates.Write,
        [new("writeln", 1)] = OutputPredicates.Write,
        [new("writeq", 1)] = OutputPredicates.Write,
        [new("print", 1)] = OutputPredicates.Write,
        [new("nl", 0)] = (_, unifier) => OutputPredicates.Emit("\n", unifier.Meter),
        [new("tab", 1)] = OutputPredicates.Tab,
        [new("format", 1)] = (goal, unifier) => new Formatter(goal, unifier.Meter).Write(),
        [new("format", 2)] = (goal, unifier) => new Formatter(goal, unifier.Meter).Write(),
        [new("$write", 6)] = OutputPredicates.WriteWithOptions,
        [new("$capture", 0)] = OutputPredicates.Capture,
        [new("$captured", 1)] = OutputPredicates.Release,

        [new("assert", 1)] = DatabasePredicates.Assert,
        [new("asserta", 1)] = DatabasePredicates.Assert,
        [new("assertz", 1)] = DatabasePredicates.Assert,
        [new("retractall", 1)] = DatabasePredicates.RetractAll,
        [new("abolish", 1)] = DatabasePredicates.Abolish,
        [new("abolish", 2)] = DatabasePredicates.Abolish,
        [new("$dynamic", 1)] = DatabasePredicates.Declare,
        [new("$given", 1)] = DatabasePredicates.IsGiven,

        [new("throw", 1)] = SystemPredicates.Throw,
        [new("halt", 0)] = SystemPredicates.Halt,
        [new("halt", 1)] = SystemPredicates.Halt,
        [new("nb_setval", 2)] = SystemPredicates.SetValue,
        [new("b_setval", 2)] = SystemPredicates.SetValueUntilBacktracking,
        [new("nb_getval", 2)] = SystemPredicates.GetValue,
        [new("b_getval", 2)] = SystemPredicates.GetValue,
        [new("$value", 2)] = SystemPredicates.GetValue,
        [new("set_prolog_flag", 2)] = SystemPredicates.SetFlag,
        [new("$op", 3)] = SystemPredicates.DeclareOperator,
        [new("$counter", 1)] = Counters.Create,
        [new("$advance", 2)] = Counters.Advance,

        [new("$misfit", 2)] = TermPredicates.RaiseMisfit,
        [new("$name_of", 2)] = TermPredicates.NameOf,
        [new("$argument", 3)] = TermPredicates.Argument,
        [new("$cells", 3)] = TermPredicates.CountCells,
        [new("$must_be", 2)] = TermPredicates.MustBe,
        [new("$grammar_body", 4)] = TermPredicates.GrammarBody,
    };

    private static readonly Dictionary<RelationSymbol, Enumerating> EnumeratingTable = new()
    {
        [new("atom_concat", 3)] = Substrings.Concatenating(TextForm.Atom),
        [new("string_concat", 3)] = Substrings.Concatenating(TextForm.String),
        [new("sub_atom", 5)] = Substrings.Parts(TextForm.Atom),
        [new("sub_string", 5)] = Substrings.Parts(TextForm.String),
        [new("char_type", 2)] = CharacterTypes.Testing(TextForm.Chars),
        [new("code_type", 2)] = CharacterTypes.Testing(TextForm.Codes),
        [new("clause", 2)] = DatabasePredicates.Clauses,
        [new("retract", 1)] = DatabasePredicates.Retract,
        [new("$clause", 2)] = DatabasePredicates.WholeClauses,
        [new("$predicate", 4)] = DatabasePredicates.Predicates,
        [new("current_op", 3)] = SystemPredicates.CurrentOperators,
    };

    public static IEnumerable<RelationSymbol> Symbols =>
        Table.Keys.Concat(EnumeratingTable.Keys).Where(symbol => symbol.Name[0] != '$');

    public static bool Has(RelationSymbol symbol) => Table.ContainsKey(symbol) || EnumeratingTable.ContainsKey(symbol);

    /// <summary>Whether a program can call it without defining it.</summary>
    public static bool IsGiven(RelationSymbol symbol) =>
        IsFixed(symbol) || Has(symbol) || Library.Find(symbol) is not null;

    /// <summary>Whether no program may define it.</summary>
    public static bool IsFixed(RelationSymbol symbol) => IsReserved(symbol) || Controls.Of(symbol) != Control.None;

    /// <summary>The answer in which the arguments of a goal have these values.</summary>
    public static Attempt Giving(Compound goal, params Term[] values) =>
        unifier => unifier.Unify(goal, new Compound(goal.Functor, values));

    public static Enumerating? FindEnumerating(RelationSymbol symbol) => EnumeratingTable.GetValueOrDefault(symbol);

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
