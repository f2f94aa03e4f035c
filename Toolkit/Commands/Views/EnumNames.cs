namespace Kleene.Commands.Views;

internal static class EnumNames
{
    /// <summary>How text and JSON spell a member of an enumeration. So renaming one changes what is printed.</summary>
    public static string InLowerCase<T>(this T member)
        where T : struct, Enum => member.ToString().ToLowerInvariant();
}
