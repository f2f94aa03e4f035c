using Kleene.Courseware.Exercises;

namespace Kleene.Courseware.Grading.Prolog;

/// <summary>Grades a Prolog program.</summary>
internal sealed class PrologJudge(Exercise exercise) : EquivalenceJudge(exercise);
