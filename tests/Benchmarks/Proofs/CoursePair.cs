using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Languages;

namespace Kleene.Benchmarks.Proofs;

/// <summary>A right answer of another shape, and what it is compared with if only the first solution is kept.</summary>
internal sealed record CoursePair(Exercise Exercise, SourceText Answer, Query Query, Query Standard)
{
    /// <summary>The further solutions of the course's exercises that ask for a text about structures.</summary>
    public static IEnumerable<CoursePair> All() =>
        from whole in InputException.Require(bag => ExerciseSet.Of(Specs.Course.Sources(), Limits.Default, bag))
        where whole is { AsksForText: true, Solutions: [_, ..] }
        let exercise = whole with { Solutions = [whole.Solutions[0]], OtherReadings = [] }
        let reader = new AnswerReader(exercise)
        where reader.Solution is RelationQuery
        from answer in whole.Solutions.Skip(1)
        select new CoursePair(
            exercise, answer, InputException.Require(bag => reader.Read(answer, bag)), reader.Standard!);

    public EquivalenceVerdict Compare() => Equivalence.Compare(Query, Standard, Exercise.Conditions.Options());
}
