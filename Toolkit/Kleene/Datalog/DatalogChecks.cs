using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>
/// What the engines take for granted: each predicate has one arity, and each variable gets a value.
/// Stratification is left to them, since the well-founded engine does without it.
/// </summary>
internal static class DatalogChecks
{
    /// <summary>Reports errors and likely slips, and tells whether the program may be evaluated.</summary>
    public static bool Check(DatalogProgram program, DiagnosticBag diagnostics)
    {
        bool isSafe = CheckForErrors(program, diagnostics);
        if (isSafe && program.Dialect == Dialect.Prolog)
        {
            DatalogWarnings.Report(program, diagnostics);
        }

        return isSafe;
    }

    /// <summary>For an entry point that is handed a tree.</summary>
    /// <exception cref="InputException">The program may not be evaluated.</exception>
    public static DatalogProgram Require(DatalogProgram program) =>
        InputException.Require(diagnostics => CheckForErrors(program, diagnostics) ? program : null);

    private static bool CheckForErrors(DatalogProgram program, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        CheckArities(program, diagnostics);
        foreach (var rule in program.Rules.Where(rule => !rule.IsFact))
        {
            if (rule.Head.IsDomain)
            {
                diagnostics.DomainDefined(rule.Head);
            }

            if (CheckWildcards(rule, diagnostics) && CheckUniversals(rule, diagnostics))
            {
                CheckSafety(rule, program.Dialect, diagnostics);
            }
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    private static void CheckArities(DatalogProgram program, DiagnosticBag diagnostics)
    {
        Dictionary<string, Atom> firstUse = [];
        foreach (var atom in program.Atoms())
        {
            if (!firstUse.TryAdd(atom.Predicate, atom) && firstUse[atom.Predicate].Symbol != atom.Symbol)
            {
                diagnostics.ArityClash(atom, firstUse[atom.Predicate]);
            }
        }
    }

    /// <summary>A wildcard matches a column. Anywhere else it would have to yield a value.</summary>
    private static bool CheckWildcards(Rule rule, DiagnosticBag diagnostics)
    {
        var needingValues = rule.Head.Arguments.Concat(rule.Body.SelectMany(TermsThatNeedValues));
        var misplaced = needingValues.SelectMany(term => term.Leaves()).OfType<Wildcard>().ToList();
        misplaced.ForEach(diagnostics.MisplacedWildcard);
        return misplaced.Count == 0;
    }

    private static IEnumerable<Term> TermsThatNeedValues(Literal literal) => literal switch
    {
        Comparison => literal.Terms(),
        Universal universal => TermsThatNeedValues(universal.Guard).Concat(universal.Consequent.Arguments),
        Aggregate { Value: { } value } aggregate => aggregate.Body.SelectMany(TermsThatNeedValues).Append(value),
        Aggregate aggregate => aggregate.Body.SelectMany(TermsThatNeedValues),
        _ => literal.Terms().OfType<Operation>(),
    };

    /// <summary>Definition 15 of Gottlob, Grädel and Veith.</summary>
    private static bool CheckUniversals(Rule rule, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var outside = rule.Body.Where(literal => literal is not Universal).Prepend(rule.Head)
            .SelectMany(literal => literal.FreeVariables()).ToHashSet();
        HashSet<Variable> inEarlierOnes = [];
        foreach (var universal in rule.Body.OfType<Universal>())
        {
            foreach (var variable in universal.Consequent.FreeVariables().Except(universal.Guard.FreeVariables()))
            {
                diagnostics.NotInGuard(variable, universal.Guard);
            }

            foreach (var variable in universal.Bound.Except(universal.Guard.Arguments.OfType<Variable>()))
            {
                diagnostics.OnlyInArithmetic(variable);
            }

            foreach (var variable in universal.FreeVariables().Distinct())
            {
                if (!outside.Contains(variable) && !inEarlierOnes.Add(variable))
                {
                    diagnostics.SharedByUniversals(variable);
                }
            }
        }

        return diagnostics.ErrorCount == errorsBefore;
    }

    private static void CheckSafety(Rule rule, Dialect dialect, DiagnosticBag diagnostics)
    {
        bool mayRange = dialect == Dialect.Prolog
            && rule.Body.Prepend(rule.Head).All(part => part.FreeVariables().Distinct().Count() <= 1);
        if (!mayRange)
        {
            RequireValues(rule.Variables(), rule.Body, []);
        }

        void RequireValues(IEnumerable<Variable> wanted, ValueList<Literal> body, IEnumerable<Variable> known)
        {
            var aggregates = body.OfType<Aggregate>().ToList();
            var unbound = wanted.Except(Safety.Bound(body, known)).ToList();

            // The result of an aggregate lacks a value because one of its parameters does, so blame that.
            var causes = unbound.Except(aggregates.Select(aggregate => aggregate.Result)).ToList();
            foreach (var variable in causes.Count > 0 ? causes : unbound)
            {
                diagnostics.Unbound(variable, dialect);
            }

            aggregates.ForEach(aggregate => RequireValues(aggregate.Locals, aggregate.Body, aggregate.Parameters()));
        }
    }
}
