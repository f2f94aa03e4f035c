using Kleene.Core;

namespace Kleene.Logic.Engines;

/// <summary>
/// Lists the stages of each fixpoint of a formula, once for each value of its parameters. An inner fixpoint is shown as
/// it runs when those around it have come to rest.
/// </summary>
internal sealed class StageLister(Interpretation world, Budget budget)
{
    // Every stage is kept until it is printed, so it costs more than one that is only passed through.
    private const int StepsPerTable = 2_000;
    private const int StepsPerRow = 200;

    private readonly GuidedSearch search = new(world, budget);
    private readonly FreeNames free = new();
    private readonly List<Iteration> iterations = [];

    public IReadOnlyList<Iteration> List(Formula formula)
    {
        Visit(formula, Assignment.Empty);
        return iterations;
    }

    private void Visit(Formula formula, Assignment assignment)
    {
        budget.Spend();
        if (formula is Fixpoint fixpoint)
        {
            string[] open = [.. free.Parameters(fixpoint).Where(parameter => !assignment.Has(parameter))];
            foreach (int[] values in Tuples.Over(world.Structure.Size, open.Length))
            {
                Iterate(fixpoint, assignment.With(open, values));
            }

            return;
        }

        foreach (var child in formula.Children())
        {
            Visit(child, formula is Quantification binder ? assignment.Without(binder.Variables.Names()) : assignment);
        }
    }

    private void Iterate(Fixpoint fixpoint, Assignment assignment)
    {
        var domain = world.Structure.Domain;
        List<Table[]> stages = [];
        var inside = assignment;
        foreach (var stage in search.Stages(fixpoint, assignment))
        {
            budget.Spend(stage.Sum(relation => StepsPerTable + ((long)StepsPerRow * relation.Count)));
            stages.Add(Array.ConvertAll(stage, relation => new Table(domain, relation)));
            inside = assignment.With(fixpoint.Definitions, stage);
        }

        var definitions = fixpoint.Definitions;
        string[] relations = [.. definitions.Select(definition => definition.Relation)];
        var parameters = free.Parameters(fixpoint)
            .Select(name => $"{name} = {FactPrinter.Element(domain[assignment[name]])}");
        string title = $"{Notation.Of(fixpoint.Extremum)} {string.Join(", ", relations)}"
            + (parameters.Any() ? $" with {string.Join(", ", parameters)}" : "");
        iterations.Add(new Iteration(title, definitions[0].Span, relations, stages));
        foreach (var definition in definitions)
        {
            Visit(definition.Body, inside.Without(definition.Variables.Names()));
        }
    }
}
