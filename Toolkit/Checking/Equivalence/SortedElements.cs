using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Checking.Equivalence;

/// <summary>
/// The smallest counterexample uses one element for everything, as in <c>grade(a,a,a)</c>. This gives it a copy for
/// each sort of column in which it stands: <c>grade(student1,course1,mark1)</c>. The result need not be a
/// counterexample.
/// </summary>
internal static class SortedElements
{
    /// <summary>By the sorts of the second text, which is the standard; and then by those of both.</summary>
    public static IEnumerable<Structure> Of(Structure structure, Setting setting, Budget budget)
    {
        if ((setting.Options.SortNames is null && setting.Schemas.Count == 0)
            || ProgramOf(setting.Sides[1], budget) is not { } standard)
        {
            yield break;
        }

        var sorts = new ColumnSorts(keepsNumbersApart: setting.Schemas.Count > 0);
        sorts.Add(standard, setting.Signature);
        setting.Schemas.ToList().ForEach(sorts.Add);
        foreach (var assumption in setting.Assumptions)
        {
            if (assumption is ClassAssumption { Symbol.Name: var relation })
            {
                sorts.JoinColumnsOf(relation);
            }
            else if (assumption is TextAssumption text && ProgramOf(text.Constraint, budget) is { } constraint)
            {
                sorts.Add(constraint, setting.Signature);
            }
        }

        if (Split(structure, sorts, setting) is not { } byStandard)
        {
            yield break;
        }

        yield return byStandard;
        if (ProgramOf(setting.Sides[0], budget) is { } other)
        {
            sorts.Add(other, setting.Signature);
            yield return Split(structure, sorts, setting) ?? structure;
        }
    }

    public static DatalogProgram? ProgramOf(Side side, Budget budget) =>
        (side.Query as RelationQuery)?.AsRules(budget);

    /// <summary>Null if all that the standard reads is of one sort, and no schema names it.</summary>
    private static Structure? Split(Structure structure, ColumnSorts sorts, Setting setting)
    {
        var columns = setting.Signature.Symbols
            .SelectMany(symbol => Enumerable.Range(0, symbol.Arity), (symbol, column) => (symbol, column))
            .ToLookup(place => sorts[place.symbol.Name, place.column]);
        if (setting.Schemas.Count == 0
            && columns.Count(sort => sort.Any(place => setting.Sides[1].Inputs.Symbols.Contains(place.symbol))) < 2)
        {
            return null;
        }

        Fact[] facts = [.. FactList.Of(structure)];
        var constants = setting.Names.Constants;
        var idle = Enumerable.Range(0, structure.Size).Except(facts.SelectMany(fact => fact.Tuple));
        List<string> names = [.. constants.Names.Union(idle.Select(element => structure.Domain[element]))];
        HashSet<string> taken = [.. structure.Domain.Names.Intersect(names), .. setting.Denotations.Names];
        Dictionary<(object Sort, int Element), int> copies = [];
        Fact[] split =
        [
            .. facts.Select(fact => fact with
            {
                Tuple = [.. fact.Tuple.Select((element, column) => CopyOf(sorts[fact.Relation, column], element))],
            }),
        ];
        return setting.Build(new Domain(names), split);

        int CopyOf(object sort, int element)
        {
            if (!copies.TryGetValue((sort, element), out int copy))
            {
                string name = structure.Domain[element];
                name = sorts.Holds(sort, name) ? name
                    : sorts.IsOfNumbers(sort) ? AsNumber(name, sort)
                    : Enumerable.Range(1, int.MaxValue).Select(n => $"{StemOf(sort)}{n}").First(taken.Add);
                names.AddRange(names.Contains(name) ? [] : [name]);
                copies[(sort, element)] = copy = names.IndexOf(name);
            }

            return copy;
        }

        // Names come after the integers, and so do the numbers that stand for them, unless names are compared.
        string AsNumber(string name, object sort)
        {
            var isNumber =
                structure.Domain.Names.Order(Elements.ValueOrder).ToLookup(one => Elements.AsInteger(one) is not null);
            long top = isNumber[true].Select(one => Elements.AsInteger(one)).Append(0).Max().GetValueOrDefault();
            return Elements.AsInteger(name) is not null || isNumber[false].Any(one => sorts.Holds(sort, one))
                ? name
                : Elements.NameOf(unchecked(top + 1 + isNumber[false].TakeWhile(one => one != name).Count()));
        }

        string? Declared(RelationSymbol symbol, int column) => setting.Schemas.SelectMany(schema => schema.Relations)
            .FirstOrDefault(relation => relation.Symbol == symbol)?.Columns[column];

        string StemOf(object sort) =>
            columns[sort].Select(place => Declared(place.symbol, place.column)).OrderBy(name => name?.Length)
                .Concat(columns[sort].Select(place => setting.Options.SortNames?.Invoke(place.symbol, place.column)))
                .Concat(columns[sort].Select(place => sorts.VariableIn(place.symbol.Name, place.column)))
                .Select(word => string.Concat((word ?? "").TakeWhile(char.IsLetter)).ToLowerInvariant())
                .FirstOrDefault(word => word.Length > 0, "s");
    }
}
