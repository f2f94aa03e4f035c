using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>Warns of what is legal, but seldom meant.</summary>
internal static class DatalogWarnings
{
    private const int MostComparedNames = 100;

    public static void Report(DatalogProgram program, DiagnosticBag diagnostics)
    {
        // The rules that one clause was multiplied out into share its span.
        foreach (var clause in program.Rules.Where(rule => rule.Body.Count > 0).GroupBy(rule => rule.Span))
        {
            ReportSingletons([.. clause], diagnostics);
            if (clause.First() is var rule && !rule.Variables().Any() && LowerCaseVariable(rule) is { } constant)
            {
                diagnostics.ConstantForVariable(constant);
            }
        }
    }

    /// <summary>Warns of each predicate that a program reads, but that neither it nor the data gives facts.</summary>
    public static void ReportMissingInputs(DatalogProgram program, Structure data, DiagnosticBag diagnostics)
    {
        var defined = program.Rules.Select(rule => rule.Head.Predicate).ToHashSet();
        var atoms = program.Atoms().Where(atom => !atom.IsDomain).DistinctBy(atom => atom.Predicate).ToList();
        foreach (var atom in atoms.TakeWhile(_ => diagnostics.Omitted == 0))
        {
            if (data.Relations.GetValueOrDefault(atom.Predicate) is { } given)
            {
                if (given.Arity != atom.Arguments.Count)
                {
                    diagnostics.InputOfOtherArity(atom, given.Arity);
                }
            }
            else if (!defined.Contains(atom.Predicate))
            {
                var known = data.Relations.Keys.Concat(defined);
                diagnostics.InputNotSupplied(atom, Spelling.Closest(atom.Predicate, known));
            }
        }
    }

    /// <summary>
    /// Warns of each predicate that has both rules and facts in the data, unless an <c>.input</c> asks for that.
    /// </summary>
    public static void ReportDataForDerived(DatalogProgram program, Structure data, DiagnosticBag diagnostics)
    {
        var inputs = program.Declarations.Where(relation => relation.Has(Direction.Input))
            .Select(relation => relation.Predicate)
            .ToHashSet();
        var heads = program.Rules.Where(rule => !rule.IsFact).Select(rule => rule.Head).DistinctBy(head => head.Symbol);
        foreach (var head in heads.Where(head => !head.IsDomain && !inputs.Contains(head.Predicate)))
        {
            if (data.Relations.GetValueOrDefault(head.Predicate) is { Count: > 0 } given
                && given.Arity == head.Arguments.Count)
            {
                diagnostics.DataForDerived(head, given.Count);
            }
        }
    }

    /// <summary>In Soufflé's dialect every word is a variable, even the name of an element.</summary>
    public static void ReportUnquotedSymbols(
        Atom question, DatalogProgram program, Structure data, DiagnosticBag diagnostics)
    {
        var arguments = program.Atoms().SelectMany(atom => atom.Arguments);
        foreach (var variable in question.FreeVariables().Where(variable => variable.Span.Source is not null))
        {
            if (data.Domain.Find(variable.Name) is not null || arguments.Contains(new Constant(variable.Name)))
            {
                diagnostics.VariableForSymbol(variable);
            }
        }
    }

    private static Constant? LowerCaseVariable(Rule rule) => rule.Head.Arguments.OfType<Constant>()
        .FirstOrDefault(constant => constant.Span.Text is "x" or "y" or "z");

    private static void ReportSingletons(Rule[] rules, DiagnosticBag diagnostics)
    {
        var occurrences = rules.SelectMany(rule => rule.Terms())
            .SelectMany(term => term.Variables())
            .DistinctBy(variable => variable.Span)
            .ToLookup(variable => variable.Name);
        var ranging = rules.SelectMany(rule => rule.Variables().Except(Safety.Bound(rule.Body, []))).ToHashSet();
        string[] names = [.. occurrences.Select(group => group.Key).Take(MostComparedNames)];
        foreach (var variable in occurrences.Where(group => group.Count() == 1).Select(group => group.First()))
        {
            if (variable.Name.StartsWith('_') || variable.Span.Source is null)
            {
                continue;
            }

            // Short names and numbered ones, such as Node1 and Node2, are alike on purpose.
            bool isWord = variable.Name.Length > 3 && !char.IsAsciiDigit(variable.Name[^1]);
            if (isWord && Spelling.Closest(variable.Name, names) is { } closest && !char.IsAsciiDigit(closest[^1]))
            {
                diagnostics.MisspeltVariable(variable, closest);
            }
            else if (ranging.Contains(variable))
            {
                diagnostics.LoneVariable(variable);
            }
        }
    }
}
