using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Courseware.Claims;
using Kleene.Courseware.Testing;
using Kleene.Languages;

namespace OwnChapter;

[TestClass]
public class ChapterTests
{
    // A check that names a text is run on that text, in place of the property's own.
    private static readonly Course Course = new Course().With(
        "monotone",
        new Property<Instance>(InstanceSpace.Of(QuerySpaces.Of(Language.Stratified), StructureClass.Any), IsMonotone));

    public static IEnumerable<Claim> Claims =>
        Course.ReadClaims(Path.Combine(AppContext.BaseDirectory, "monotonicity.md"));

    [TestMethod]
    [DynamicData(nameof(Claims))]
    public void The_claim_holds(Claim claim) => claim.Assert();

    /// <summary>With any one fact less, the text answers nothing new.</summary>
    private static Trial IsMonotone(Instance instance, Budget budget)
    {
        var (text, structure) = instance;
        Answer answer = instance.Reference(budget);
        foreach (var (name, relation) in structure.Relations)
        {
            for (int gone = 0; gone < relation.Count; gone++)
            {
                var others = relation.Tuples.Where((_, row) => row != gone);
                var less = structure.With(name, Relation.Of(relation.Arity, others));
                var gained = text.Evaluate(less, budget).Tuples.Rows.Where(row => !answer.Tuples.Contains(row));
                if (gained.FirstOrDefault() is { } row)
                {
                    return Trial.Failed(
                        [.. instance.Files(), CaseFile.Of(less, "less.dl")],
                        new Finding("answered on less.dl alone", Table.Print(row)));
                }
            }
        }

        return Trial.Passed(answer, structure);
    }
}
