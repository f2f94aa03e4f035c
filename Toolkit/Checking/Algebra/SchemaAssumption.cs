using Kleene.Algebra;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Logic;
using Condition = Kleene.Checking.Equivalence.Symbolic.Condition;

namespace Kleene.Checking.Algebra;

/// <summary>One key or one foreign key of a schema.</summary>
internal abstract class SchemaAssumption(Schema schema) : Assumption
{
    protected Schema Schema => schema;

    /// <summary>
    /// Some relations with all that they refer to, and the constraints on those. Any others may as well be empty.
    /// </summary>
    public static (Signature Relations, SchemaAssumption[] Assumptions) For(Schema[] schemas, Signature read)
    {
        HashSet<string> needed = [.. read.Symbols.Select(symbol => symbol.Name)];
        ForeignKey[] references = [.. schemas.SelectMany(one => one.ForeignKeys).Distinct()];
        while (Array.Find(references, key => needed.Contains(key.From.Relation) && !needed.Contains(key.To.Relation))
            is { } next)
        {
            needed.Add(next.To.Relation);
        }

        var part = new Schema([.. schemas.SelectMany(one => one.Relations).Where(one => needed.Contains(one.Name))])
        {
            Keys = [.. schemas.SelectMany(one => one.Keys).Distinct().Where(key => needed.Contains(key.Relation))],
            ForeignKeys = [.. references.Where(key => needed.Contains(key.From.Relation))],
        };
        return (
            read.Union(new Signature(part.Relations.Select(relation => relation.Symbol))),
            [
                .. part.Keys.Select(key => new Unique(part, key)),
                .. part.ForeignKeys.Select(key => new Referring(part, key)),
            ]);
    }

    /// <summary>Mending one constraint may break another, so all of the schema are mended together.</summary>
    public sealed override Structure Repair(Structure structure) => new Databases(schema).Repair(structure);

    protected static Formula Every(IEnumerable<Variable> variables, Formula condition, Formula consequence) =>
        Formulas.Quantify(Quantifier.Forall, [.. variables], new Compound(Connective.Implies, condition, consequence));

    protected Variable[] VariablesFor(Key key, string stem) =>
        [.. Enumerable.Range(1, schema.Find(key.Relation)!.Columns.Count)
            .Select(number => new Variable($"{stem}{number}"))];

    /// <summary>The conditions of the possible rows, by their values in some columns.</summary>
    protected ILookup<ValueList<int>, Condition> RowsBy(Key key, SymbolicStructure structure)
    {
        var rows = structure[schema.Find(key.Relation)!.Symbol];
        structure.Budget.Spend(10L * rows.Count);
        return Enumerable.Range(0, rows.Count)
            .ToLookup(row => Databases.ValuesIn(key, rows.TupleAt(row).ToArray()), rows.ConditionAt);
    }

    private sealed class Unique(Schema schema, Key key) : SchemaAssumption(schema)
    {
        public override string Description => $"{Schema.Describe(key)} is a key";

        public override Formula Law
        {
            get
            {
                var one = VariablesFor(key, "x");
                Variable[] other =
                    [.. VariablesFor(key, "y").Select((own, at) => key.Columns.Contains(at) ? one[at] : own)];
                return Every(
                    one.Union(other),
                    new Atom(key.Relation, [.. one]) & new Atom(key.Relation, [.. other]),
                    Formulas.All(one.Zip(other).Where(pair => pair.First != pair.Second)
                        .Select(pair => new Equality(pair.First, pair.Second))));
            }
        }

        public override bool Holds(Structure structure, Budget budget)
        {
            budget.Spend(10L * structure.FactCount);
            return new Databases(Schema).Meets(key, structure);
        }

        public override Condition Holds(SymbolicStructure structure) => structure.Algebra.All(
            RowsBy(key, structure)
                .Select(rows => structure.Algebra.ExactlyOne([.. rows]) | !structure.Algebra.Any(rows)));
    }

    private sealed class Referring(Schema schema, ForeignKey key) : SchemaAssumption(schema)
    {
        public override string Description => $"{Schema.Describe(key.From)} refers to {Schema.Describe(key.To)}";

        public override Formula Law
        {
            get
            {
                var (row, target) = (VariablesFor(key.From, "x"), VariablesFor(key.To, "y"));
                foreach (var (from, to) in key.From.Columns.Zip(key.To.Columns))
                {
                    target[to] = row[from];
                }

                var exists = Formulas.Quantify(
                    Quantifier.Exists, [.. target.Except(row)], new Atom(key.To.Relation, [.. target]));
                return Every(row, new Atom(key.From.Relation, [.. row]), exists);
            }
        }

        public override bool Holds(Structure structure, Budget budget)
        {
            budget.Spend(10L * structure.FactCount);
            return !new Databases(Schema).Dangling(key, structure).Any();
        }

        public override Condition Holds(SymbolicStructure structure)
        {
            var (algebra, targets) = (structure.Algebra, RowsBy(key.To, structure));
            return algebra.All(
                RowsBy(key.From, structure).Select(rows => algebra.Any(rows).Implies(algebra.Any(targets[rows.Key]))));
        }
    }
}
