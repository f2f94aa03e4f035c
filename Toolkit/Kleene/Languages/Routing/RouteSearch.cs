using Kleene.Core;

namespace Kleene.Languages;

/// <summary>
/// Searches breadth first through the texts that arrows make of a query, using each arrow at most once. It looks at the
/// texts and not only at the table, since a text often lies in a smaller language than its arrow promises.
/// </summary>
internal sealed class RouteSearch(Query start, Language target, Budget budget)
{
    private readonly List<Query> reached = [start];
    private readonly DiagnosticBag refusals = new();
    private LimitReachedException? limit;
    private LimitReachedException? limitOnTheWay;

    public Query? Run(DiagnosticBag diagnostics)
    {
        if (target.Contains(start))
        {
            return start;
        }

        var usable = TranslationTable.All.Where(arrow => arrow.IsRoutable && (arrow.LeadsOnwards || Detour(arrow) < 2));
        List<Translation> unused = [.. usable.OrderBy(Detour)];
        for (int index = 0; index < reached.Count; index++)
        {
            foreach (var arrow in unused.FindAll(arrow => arrow.From.Contains(reached[index])))
            {
                unused.Remove(arrow);
                if (Follow(arrow, reached[index]) is { } result && target.Contains(result))
                {
                    return result;
                }
            }
        }

        Explain(diagnostics);
        return null;
    }

    /// <summary>0 for an arrow into the target, 1 for one into its formalism, and 2 for any other.</summary>
    private int Detour(Translation arrow) =>
        arrow.To == target ? 0 : arrow.To.SharesSyntaxWith(target) ? 1 : 2;

    /// <summary>
    /// An arrow that fails ends only its own route. Its reason is kept if it led straight to the target's formalism.
    /// </summary>
    private Query? Follow(Translation arrow, Query query)
    {
        bool isDirect = query == start && Detour(arrow) < 2;
        try
        {
            var result = arrow.Step(query, budget, isDirect ? refusals : new DiagnosticBag());
            reached.AddRange(result is null ? [] : [result]);
            return result;
        }
        catch (LimitReachedException reason) when (budget.Left > 0)
        {
            limit ??= isDirect ? reason : null;
            limitOnTheWay ??= reason;
            return null;
        }
    }

    /// <summary>Reports the one obstacle that is nearest to what the user wrote and asked for.</summary>
    private void Explain(DiagnosticBag diagnostics)
    {
        var nearest = reached.FirstOrDefault(text => target.MembershipOf(text) is not null);
        var blocked = LikeliestBlockedArrow();
        if (limit is not null)
        {
            throw limit;
        }
        else if (refusals.HasErrors)
        {
            diagnostics.AddRange(refusals);
        }
        else if (nearest == start)
        {
            diagnostics.OutsideTarget(target, target.MembershipOf(start)!.Obstacle!);
        }
        else if (blocked is not null && (nearest is null || Detour(blocked) == 0))
        {
            diagnostics.OutsideSource(blocked.From, target, ObstacleTo(blocked)!);
        }
        else if (nearest is not null)
        {
            diagnostics.TranslationOutsideTarget(nearest, target, target.MembershipOf(nearest)!.Obstacle!);
        }
        else if (limitOnTheWay is not null)
        {
            // A route was cut short, so it is not known that there is none.
            throw limitOnTheWay;
        }
        else
        {
            diagnostics.NoRoute(start, target);
        }
    }

    /// <summary>
    /// Of the arrows into the target's formalism that the text is outside of, the one that the user most likely meant.
    /// For a text about paths that is an arrow about paths. Later rows win ties, as they start from larger languages.
    /// </summary>
    private Translation? LikeliestBlockedArrow() => TranslationTable.All.Reverse()
        .Where(arrow => arrow.IsRoutable && Detour(arrow) < 2 && ObstacleTo(arrow) is not null)
        .OrderBy(arrow => start.NeedsTotalStructure && !arrow.NeedsTotalStructure)
        .ThenBy(Detour)
        .ThenBy(arrow => arrow.NeedsTotalStructure)
        .FirstOrDefault();

    private Obstacle? ObstacleTo(Translation arrow) => arrow.From.MembershipOf(start)?.Obstacle;
}
