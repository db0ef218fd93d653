using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace DueDateKernel.CompilerServices;

/// <summary>What <see cref="CallGraph"/> asks about types and their methods.</summary>
[RequiresUnreferencedCode("It lists the members of types.")]
[RequiresDynamicCode("It makes generic methods.")]
internal static class Members
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>Those of the method's type, and then its own.</summary>
    public static Type[] TypeArguments(MethodBase method) =>
        [.. method.DeclaringType!.GenericTypeArguments, .. method.IsGenericMethod ? method.GetGenericArguments() : []];

    /// <summary>Whether type arguments or element types are nested more than so many levels deep.</summary>
    public static bool IsDeeperThan(int levels, Type type) =>
        (type.GetElementType() is { } element ? [element] : type.GenericTypeArguments)
            .Any(part => levels == 0 || IsDeeperThan(levels - 1, part));

    public static bool IsFramework(Type type) => IsIn(type, "System");

    /// <summary>The framework comes compiled, but for generic code over value types. Its vectors are instructions.</summary>
    public static bool NeedsNoCompiling(MethodBase method) => IsFramework(method.DeclaringType!)
        && (IsIn(method.DeclaringType!, "System.Runtime.Intrinsics") || !TypeArguments(method).Any(type => type.IsValueType));

    /// <summary>What a caller may use around a solve, to build its arguments and to read its result.</summary>
    public static MethodBase[] ForCallers(Type type)
    {
        IEnumerable<MethodBase> all = type.GetMembers(Declared).OfType<MethodBase>();
        return IsFramework(type) ? []

            // A generated result is in the caller's assembly.
            : type.Assembly != typeof(Members).Assembly ? [.. all.Where(method => type.IsValueType && method.IsSpecialName)]
            : type.IsVisible ? [.. all.Where(method => method.IsPublic && (method.IsSpecialName || !method.IsStatic))]

            // An internal class reaches a caller as a list or an enumerator.
            : [.. all.Where(method => !type.IsValueType && method.IsVirtual)];
    }

    /// <summary>The type and its base types.</summary>
    public static IEnumerable<Type> Ancestry(Type? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    /// <summary>What runs when a virtual or an interface method is called on a type.</summary>
    public static MethodInfo? Implementation(Type type, MethodInfo called)
    {
        MethodInfo? found;
        if (called.DeclaringType!.IsInterface)
        {
            InterfaceMapping map = type.GetInterfaceMap(called.DeclaringType);
            int slot = Array.FindIndex(map.InterfaceMethods, called.HasSameMetadataDefinitionAs);
            found = map.TargetMethods.ElementAtOrDefault(slot);
        }
        else
        {
            found = Ancestry(type)
                .SelectMany(owner => owner.GetMember(called.Name, MemberTypes.Method, Declared))
                .Cast<MethodInfo>()
                .FirstOrDefault(method => method.GetBaseDefinition().HasSameMetadataDefinitionAs(called.GetBaseDefinition()));
        }

        return found is { IsGenericMethodDefinition: true } ? found.MakeGenericMethod(called.GetGenericArguments()) : found;
    }

    private static bool IsIn(Type type, string space) => $"{type.Namespace}.".StartsWith($"{space}.", StringComparison.Ordinal);
}
