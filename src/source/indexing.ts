import type { Node } from 'web-tree-sitter';
import type { Binding, Site } from './bindings.ts';
import { isWithin, namesakesOf, resolve, usesOf } from './bindings.ts';
import type { Concern } from './concerns.ts';
import { concernAt } from './concerns.ts';
import { Confinement } from './confinement.ts';
import { indexOf, isQuoted, isSharingClause, methodCalledOn } from './elements.ts';
import type { Call } from './flow.ts';
import {
  bareType,
  callAround,
  castAround,
  isOnlyTested,
  isPassedUnseen,
  operatorOf,
  outermost,
  receiversOf,
  sourcesOf,
  valuesOf,
} from './flow.ts';
import { isLength } from './lengths.ts';
import type { Project } from './project.ts';
import { initialiserOf } from './variables.ts';

const keyOf = ({ file, node }: Site): string => `${file.path} ${node.id}`;

/** The `n` of `new T[n]`, unless the elements are listed or have a second dimension. */
export function lengthOfNew(made: Node): Node | undefined {
  const declarator = made.childForFieldName('declarator');
  const isListed = !/^[({\s]*0?[\s)}]*$/.test(made.childForFieldName('arguments')?.text ?? '');
  return isListed || declarator?.namedChildCount !== 1
    ? undefined
    : (declarator.childForFieldName('length') ?? undefined);
}

/**
 * Follows an array on the heap through every variable that holds it, to find each index. Those variables may hold no
 * other array, and any use of another form than those listed here breaks.
 */
export class Indexing {
  /** The indices and lengths. */
  readonly scaled: Site[] = [];
  /** The calls that give a vector's length. */
  readonly sizes: Site[] = [];
  readonly concerns: Concern[] = [];
  readonly holders = new Map<string, Binding>();
  /** The expressions that are the array, and those that its holders are given. */
  private readonly values = new Set<string>();
  private readonly sources: Site[] = [];
  private readonly types = new Set<string>();
  private isVector = false;
  /** The mention whose address the allocator is given. */
  private lent?: string;

  constructor(private readonly project: Project) {}

  get name(): string | undefined {
    return [...this.holders.values()].find(({ type }) => type !== 'void')?.name;
  }

  fromAllocation(made: Site, length: Node): void {
    this.scaled.push({ file: made.file, node: length });
    this.value(made);
  }

  /** For posix_memalign, which is given the address of the pointer to set. */
  fromAddress(call: Call, length: Node): undefined {
    const [address] = call.args[0]?.descendantsOfType('pointer_expression') ?? [];
    const pointer = address && operatorOf(address) === '&' && address.childForFieldName('argument');
    const holders = pointer ? resolve(this.project, { file: call.file, node: pointer }) : [];
    if (!pointer || holders.length === 0) return this.fail('is kept where it cannot be followed', call);
    this.scaled.push({ file: call.file, node: length });
    this.values.add(keyOf(call));
    this.lent = keyOf({ file: call.file, node: pointer });
    for (const holder of holders) this.hold(holder);
  }

  fromVector(vector: Binding): void {
    this.isVector = true;
    const made = initialiserOf(vector);
    if (made) this.construct({ file: vector.file, node: made });
    this.hold(vector);
  }

  finish(): void {
    for (const source of this.sources)
      if (
        !this.values.has(keyOf(source)) &&
        !(this.isVector ? /^\{\s*\}$/ : /^(0|NULL|nullptr|\{\s*(0|nullptr)?\s*\})$/).test(source.node.text)
      )
        this.fail('shares a variable with other memory', source);
  }

  /** The `(n)` or `(n, value)` that a vector is made with. */
  private construct(site: Site): undefined {
    const { file, node } = site;
    this.values.add(keyOf(site));
    const length = node.firstNamedChild && { file, node: node.firstNamedChild };
    if (!/^(argument|parameter)_list$/.test(node.type) || (length && !isLength(this.project, length)))
      return this.fail('is made from other elements', site);
    if (length) this.scaled.push(length);
  }

  private hold(binding: Binding): undefined {
    if (this.holders.has(keyOf(binding))) return;
    this.holders.set(keyOf(binding), binding);
    const { project } = this;
    const { kind, type, pointers, dimensions, parameters } = binding;
    const isWrapped = /\b(auto|vector|unique_ptr)\b/.test(type);
    const sources = sourcesOf(project, binding);
    if (parameters || !sources || pointers + dimensions > 1 || (pointers + dimensions === 0 && !isWrapped))
      return this.fail('is kept where it cannot be followed', binding);
    if (isPassedUnseen(project, binding)) return this.fail('may be given other memory by a macro', binding);
    if (dimensions > 0 && kind !== 'parameter') return this.fail('shares a name with another array', binding);
    // Its mentions go by name, so they may be those of another. Only in C++ can a bare name mean a member.
    for (const other of namesakesOf(project, binding))
      if (kind === 'member' || other.kind === kind || project.languageOf(other.file) !== 'c')
        this.hold(other);
    if (!isWrapped) this.readAs(type, binding);
    this.sources.push(...sources);
    for (const each of usesOf(project, binding).hidden.filter((place) => !isSharingClause(place)))
      this.concerns.push(concernAt('breaks', 'is used in a macro or a pragma', each.file, each.offset));
    for (const site of valuesOf(project, binding))
      if (keyOf(site) !== this.lent) this.value(site, /\bvector\b/.test(type));
  }

  private value({ file, node: inner }: Site, isVector = false): undefined {
    const node = outermost(inner);
    const [site, parent] = [{ file, node }, node.parent as Node];
    // A conditional may give another array.
    if (
      /^conditional/.test(node.type) ||
      node.descendantsOfType('conditional_expression').some((each) => isWithin(inner, each))
    )
      return this.fail('is chosen by a condition', site);
    for (const each of [inner, node]) this.values.add(keyOf({ file, node: each }));
    const [operator, index] = [operatorOf(parent), indexOf(node)];
    const isLeft = isWithin(node, parent.childForFieldName('left'));
    if (index) return this.element({ file, node: parent }, index, 'object');
    if (operator === '+' && isLeft)
      return this.element({ file, node: parent }, parent.childForFieldName('right') as Node, 'pointer');
    if (operator === '*' && parent.type === 'pointer_expression')
      return this.element({ file, node: parent }, undefined, 'object');
    if (parent.type === 'field_initializer')
      return this.initialised({ file, node: parent.lastNamedChild as Node }, isVector);
    if (/^[=!]=$/.test(operator) && this.isVector) return this.fail('is compared with another', site);
    if (isOnlyTested(node) || (operator === '=' && isLeft) || parent.type === 'field_designator') return;
    if (methodCalledOn(site)) return this.method(site);
    const cast = castAround(site);
    if (cast) {
      this.readAs(cast.type, site);
      return this.value({ file, node: cast.node });
    }
    const placed =
      parent.parent?.type === 'new_expression' &&
      isWithin(node, parent.parent.childForFieldName('placement')) &&
      parent.parent;
    const length = placed && lengthOfNew(placed);
    if (placed && length) return void this.fromAllocation({ file, node: placed }, length);
    const call = callAround(site);
    if (call?.name === 'free' || call?.name === 'assert') return;
    if (call && /^c?ref$/.test(call.name)) return this.value(call, isVector);
    const zeroed =
      call?.index === 0 && (call.name === 'bzero' ? call.args[1] : call.name === 'memset' && call.args[2]);
    if (zeroed) return this.filled({ file, node: zeroed });
    if (operator === '=') this.value({ file, node: parent });
    // `unique_ptr<T[]> p(new T[n])`.
    if (
      parent.parent?.type === 'init_declarator' &&
      parent.namedChildCount === 1 &&
      /unique_ptr/.test(call?.callee.text ?? '')
    )
      return this.value({ file, node: parent });
    const receivers = receiversOf(this.project, site);
    if (!receivers) return this.fail('is used as a whole', site);
    for (const receiver of receivers) this.hold(receiver);
  }

  /** A length in bytes can be scaled only if it is of whole elements. */
  private filled(length: Site): undefined {
    const { file, node } = length;
    if (!/\bsizeof\b/.test(node.text) && node.text !== this.scaled[0]?.node.text)
      this.concerns.push(concernAt('unknown', 'may have a part of an element filled', file, node.startIndex));
    this.scaled.push(length);
  }

  private initialised(list: Site, isVector: boolean): undefined {
    if (isVector) return this.construct(list);
    this.sources.push(...list.node.namedChildren.map((node) => ({ file: list.file, node })));
  }

  private method(site: Site): undefined {
    const call = methodCalledOn(site) as NonNullable<ReturnType<typeof methodCalledOn>>;
    const [first] = call.args;
    if (call.name === 'at' && first) return this.element(call, first, 'object');
    if (call.name === 'get' || call.name === 'data') return this.value(call);
    if (call.name === 'size') return void this.sizes.push(call);
    if (/^(resize|assign|reserve)$/.test(call.name))
      return this.construct({ file: site.file, node: call.node.childForFieldName('arguments') as Node });
    if (!/^(empty|clear)$/.test(call.name)) this.fail(`has ${call.name} called on it`, site);
  }

  private element(site: Site, index: Node | undefined, as: 'object' | 'pointer'): undefined {
    const confinement = new Confinement(this.project, [...this.types][0]);
    confinement[as](site);
    this.concerns.push(...confinement.concerns);
    if (isQuoted(this.project, site))
      this.concerns.push(
        concernAt('unknown', 'is made into text by a macro', site.file, site.node.startIndex),
      );
    if (index) this.scaled.push({ file: site.file, node: index });
  }

  /** A block that is read as two types is not an array of either. */
  private readAs(type: string, site: Site): undefined {
    if (bareType(type) !== 'void' && this.types.add(bareType(type)).size > 1)
      this.fail(`is read as ${type}`, site);
  }

  private fail(what: string, { file, node }: Site): undefined {
    this.concerns.push(concernAt('breaks', what, file, node.startIndex));
  }
}
