using Kleene.Checking.Spaces;
using Kleene.Datalog;

namespace Kleene.Checking.Datalog;

internal static class ProgramVariations
{
    private static readonly Constant Element = new(Variations.Element);

    /// <summary>The program with one equation, inequation, constant or wildcard more. Some are unsafe.</summary>
    public static IEnumerable<DatalogProgram> Of(DatalogProgram program) =>
        from place in program.Rules.Index()
        from rule in Of(place.Item)
        select program with { Rules = program.Rules.Replace(place.Index, rule) };

    private static IEnumerable<Rule> Of(Rule rule)
    {
        Term[] terms = [.. rule.Variables(), Element];
        var compared =
            from sides in terms.Zip(terms.Skip(1))
            from sign in new[] { Comparator.Equal, Comparator.NotEqual }
            select rule with { Body = [.. rule.Body, new Comparison(sign, sides.First, sides.Second)] };
        var replaced =
            from variable in rule.Variables()
            let isLonely = rule.Terms().Count(term => term == variable) == 1
            select rule.RewriteAtoms(atom => atom with
            {
                Arguments =
                    [.. atom.Arguments.Select(one => one != variable ? one : isLonely ? new Wildcard() : Element)],
            });
        return compared.Concat(replaced);
    }
}
