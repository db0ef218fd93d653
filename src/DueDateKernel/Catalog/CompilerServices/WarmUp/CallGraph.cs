using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace DueDateKernel.CompilerServices;

/// <summary>Compiles every method that a call can lead to, whatever its arguments, without running any.</summary>
/// <remarks>A virtual call is taken to reach every type that the code creates: rapid type analysis.</remarks>
[RequiresUnreferencedCode("It reads the bodies of methods.")]
[RequiresDynamicCode("It has methods compiled.")]
internal sealed class CallGraph
{
    // A caller's generic method may call itself with ever larger types, and with several at each level.
    private const int DeepestType = 8;
    private const int MostMethods = 100_000;

    private readonly HashSet<MemberInfo> _seen = [];
    private readonly HashSet<Type> _created = [];
    private readonly HashSet<MethodInfo> _calledVirtually = [];
    private readonly Dictionary<Type, Uses> _uses = [];
    private readonly Queue<MethodBase> _pending = [];

    public static void Compile(MethodInfo root)
    {
        CallGraph graph = new();
        graph.Reach(root);
        for (int count = 0; count < MostMethods && graph._pending.TryDequeue(out MethodBase? method); count++)
        {
            try
            {
                graph.Visit(method);
            }
            catch (Exception error) when (error is SystemException or TargetInvocationException)
            {
                // What cannot be loaded or initialised cannot run either, as with a caller's optional assembly.
            }
        }
    }

    private void Visit(MethodBase method)
    {
        if (method.GetMethodBody()?.GetILAsByteArray() is not { } body)
        {
            return;
        }

        // The runtime skips a virtual method that has no entry point yet.
        _ = method.MethodHandle.GetFunctionPointer();
        RuntimeHelpers.PrepareMethod(method.MethodHandle, [.. Members.TypeArguments(method).Select(type => type.TypeHandle)]);
        Type? receiver = null;
        foreach ((OpCode code, MemberInfo? operand) in Instructions.ThatNameMembers(method, body))
        {
            switch (operand)
            {
                case Type type when code == OpCodes.Constrained && type.IsSealed:
                    receiver = type;
                    break;
                case Type { IsValueType: true, IsByRefLike: false } type when code == OpCodes.Box:
                    Create(type);
                    break;
                case FieldInfo { IsStatic: true } field:
                    Read(field);
                    break;
                case MethodInfo called when receiver is not null:
                    Reach(Members.Implementation(receiver, called));
                    receiver = null;
                    break;
                case MethodInfo { IsVirtual: true } called when code != OpCodes.Call && code != OpCodes.Ldftn:
                    CallVirtually(called);
                    break;
                case ConstructorInfo { DeclaringType: { IsValueType: false } type } called when code == OpCodes.Newobj:
                    Reach(called);
                    Create(type);
                    break;
                case MethodBase called:
                    Reach(called);
                    break;
            }
        }
    }

    private void Reach(MethodBase? method)
    {
        if (method is { ContainsGenericParameters: false, DeclaringType: { } owner }
            && _seen.Add(method)
            && !Members.NeedsNoCompiling(method)
            && !Members.TypeArguments(method).Any(type => Members.IsDeeperThan(DeepestType, type)))
        {
            _pending.Enqueue(method);
            if (_seen.Add(owner))
            {
                Reach(owner.TypeInitializer);
                Array.ForEach(Members.ForCallers(owner), Reach);
            }
        }
    }

    private void Read(FieldInfo field)
    {
        Reach(field.DeclaringType!.TypeInitializer);

        // The runtime itself creates the default comparers and sorters, so only their fields tell their types.
        if (Members.IsFramework(field.DeclaringType)
            && field is { IsInitOnly: true, FieldType.IsValueType: false }
            && _seen.Add(field)
            && field.GetValue(null) is { } value)
        {
            Create(value.GetType());
        }
    }

    private void Create(Type type)
    {
        if (!type.IsArray && _created.Add(type))
        {
            foreach (Uses uses in Members.Ancestry(type).Concat(type.GetInterfaces()).Select(UsesOf))
            {
                uses.Subtypes.Add(type);
                uses.Calls.ForEach(called => Reach(Members.Implementation(type, called)));
            }
        }
    }

    private void CallVirtually(MethodInfo called)
    {
        if (_calledVirtually.Add(called))
        {
            Uses uses = UsesOf(called.DeclaringType!);
            uses.Calls.Add(called);
            uses.Subtypes.ForEach(type => Reach(Members.Implementation(type, called)));
            Reach(called);
        }
    }

    private Uses UsesOf(Type supertype) => _uses.TryGetValue(supertype, out Uses? uses) ? uses : _uses[supertype] = new([], []);

    /// <summary>For a base type or an interface: the created types that have it, and its methods that are called.</summary>
    private sealed record Uses(List<Type> Subtypes, List<MethodInfo> Calls);
}
