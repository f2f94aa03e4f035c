using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind.Constructions;

/// <summary>
/// Changes of form that keep the value and the time of every run. Each statement keeps its number too.
/// </summary>
internal static class Rewriting
{
    /// <summary>Gives each statement a label: its own, or else one made of its number.</summary>
    public static IndProgram Labelled(this IndProgram program)
    {
        var names = new FreshNames(program.Labels());
        return program.Rewrite((statement, index) => statement with
        {
            Label = statement.Label ?? names.Next($"l{index + 1}"),
        });
    }

    /// <summary>Leaves out the labels that nothing jumps to.</summary>
    public static IndProgram Tidied(this IndProgram program)
    {
        var used = program.Statements.SelectMany(statement => statement.Jumps()).Select(jump => jump.Label).ToHashSet();
        return program.Rewrite((statement, _) =>
            statement.Label is { } label && !used.Contains(label) ? statement with { Label = null } : statement);
    }

    /// <summary>
    /// A labelled program that does not wrap, so that statements can be put before it or after it. A closing jump would
    /// cost a step. So the first statements are repeated at the end instead, up to one that can jump at no cost.
    /// </summary>
    public static IndProgram Closed(this IndProgram program)
    {
        var original = program.Labelled().Statements;
        List<Statement> statements = [.. original];
        for (int next = 0; statements[^1].FallsThrough; next++)
        {
            var onwards = new Jump(original[next % original.Count].Label!);
            if (statements[^1] is Conditional conditional)
            {
                statements[^1] = conditional with { Else = onwards };
            }
            else
            {
                // A program of choices and assignments alone never halts, and has no time to lose.
                bool canJump = original.Any(statement => statement is Conditional or Transfer);
                statements.Add(canJump ? original[next] with { Label = null } : new Transfer(onwards));
            }
        }

        return (program with { Statements = [.. statements] }).Labelled();
    }

    /// <summary>
    /// Section 2 of Harel and Kozen: <c>not l</c> is a jump to l in a copy of the dual, and back from there.
    /// </summary>
    public static IndProgram WithoutNot(this IndProgram program)
    {
        var targets = program.Statements.SelectMany(statement => statement.Targets());
        if (!targets.SelectMany(target => target.Subtrees()).OfType<Opposite>().Any())
        {
            return program;
        }

        var closed = program.Closed();
        var names = new FreshNames(closed.Labels());
        Dictionary<string, string> twin = [];
        foreach (string label in closed.Labels())
        {
            twin[label] = names.Next(Notation.IsWord($"not_{label}") ? $"not_{label}" : "not_l");
            twin[twin[label]] = label;
        }

        var dual = Duality.Dual(closed).Statements.Select(statement => statement.WithLabels(label => twin[label]));
        var both = program with { Statements = [.. closed.Statements, .. dual] };
        return both.Rewrite((statement, _) => statement.WithTargets(target => target.Rewrite(Cross))).Tidied();

        Target Cross(Target part) => part is Opposite(var operand)
            ? Duality.Dual(operand).Rewrite(inner => inner is Jump(var label) ? new Jump(twin[label]) : inner)
            : part;
    }

    /// <summary>
    /// Renames variables wherever they occur. The new names must be new to the program, or be renamed too.
    /// </summary>
    public static IndProgram Renamed(this IndProgram program, IReadOnlyDictionary<string, string> names)
    {
        return new IndProgram(All(program.Inputs), [.. program.Statements.Select(InStatement)]);

        string One(string variable) => names.GetValueOrDefault(variable, variable);

        ValueList<string> All(ValueList<string> variables) => [.. variables.Select(One)];

        Variable Rename(Variable variable) => new(One(variable.Name));

        ValueList<Term> InTerms(ValueList<Term> terms) => [.. terms.Select(term => term.Replace(Rename))];

        Formula InFormula(Formula part) => part is Quantification quantification
            ? quantification with { Variables = [.. quantification.Variables.Select(Rename)] }
            : part.WithArguments(InTerms(part.Arguments()));

        Statement InStatement(Statement statement) => statement switch
        {
            Choice choice => choice with { Variables = All(choice.Variables) },
            Assign assign => assign with { Variables = All(assign.Variables), Terms = InTerms(assign.Terms) },
            Conditional conditional => conditional with { Test = conditional.Test.Rewrite(InFormula) },
            _ => statement,
        };
    }

    /// <summary>The program on variables of its own, none of which the other program uses.</summary>
    public static IndProgram ApartFrom(this IndProgram program, IndProgram other)
    {
        var names = new FreshNames(program.Names().Concat(other.Names()));
        var shared = program.Variables().Intersect(other.Variables());
        return program.Renamed(shared.ToDictionary(name => name, names.Next));
    }
}
