using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking;

/// <summary>
/// CsCheck generators of texts and structures. They draw the smallest cases often, so <c>Sample</c> shrinks a failure.
/// Which case a seed gives may change with a release.
/// </summary>
public static class Arbitrary
{
    /// <summary>Texts of a class that a claim can range over, such as <c>ctl</c>, <c>lite</c> or <c>ind</c>.</summary>
    /// <exception cref="InputException">There is no such class; the diagnostic names those that there are.</exception>
    public static Gen<Query> Queries(string className) => QuerySpaces.Of(className).ToGen();

    /// <summary>Texts of a language, with a size and a signature if they are given.</summary>
    /// <exception cref="InputException">The language has no generator.</exception>
    public static Gen<Query> Queries(Language language, TextOptions? options = null) =>
        QuerySpaces.Of(language, options).ToGen();

    /// <summary>The same texts, as syntax trees.</summary>
    /// <exception cref="InputException">The language has no generator.</exception>
    public static Gen<TSyntax> Syntax<TSyntax>(Language<TSyntax> language, TextOptions? options = null)
        where TSyntax : class => Queries(language, options).Select(language.SyntaxOf);

    /// <summary>Structures of one element or more, of a class such as <see cref="StructureClass.Total"/>.</summary>
    public static Gen<Structure> Structures(
        Signature signature, StructureClass? structures = null, int mostElements = StructureGenerator.UsualSize)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(mostElements, 1);
        structures ??= StructureClass.Any;
        var larger = StructureGenerator.Of(structures.Extend(signature), structures, mostElements);
        return (StructureSpace.Of(signature, structures, mostElements) with { Random = larger }).ToGen();
    }

    /// <summary>
    /// Small structures with the relations that a query reads. If it speaks of infinite paths, every state has a
    /// successor.
    /// </summary>
    public static Gen<Structure> StructuresFor(Query query) =>
        Structures(query.Inputs, StructureClass.For([query])).Select(data => InstanceSpace.Suited(data, query));
}
