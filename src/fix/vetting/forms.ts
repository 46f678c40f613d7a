import type { Node } from 'web-tree-sitter';
import { TAG } from '../../dwarf/constants.ts';
import { isRecord, partsOf, resolved, scopedName } from '../../dwarf/types.ts';
import type { Entry } from '../../dwarf/unit.ts';
import type { Binding, Site } from '../../source/bindings.ts';
import { closest, expressionOf, isDefinition, isScoped, resolve } from '../../source/bindings.ts';
import type { Concern } from '../../source/concerns.ts';
import { concernAt } from '../../source/concerns.ts';
import { Confinement } from '../../source/confinement.ts';
import type { Call } from '../../source/flow.ts';
import {
  BYTE_FUNCTION,
  CAST,
  callAround,
  callAt,
  castAround,
  isOnlyTested,
  operatorOf,
  outermost,
  parameterAt,
  parametersOfFunction,
  receiversOf,
  valuesOf,
} from '../../source/flow.ts';
import type { Project } from '../../source/project.ts';
import { declaredName, layersOf } from '../../source/syntax.ts';
import type { Layouts } from './layouts.ts';
import { extendsRecord, isVoidPointer, targetOf } from './layouts.ts';
import { bare } from './probes.ts';
import type { View } from './view.ts';

// Code that goes by a type's name and its fields' names follows any change of layout. So only the ways round the type
// system are looked at: a size, an offset, a pointer that changes its type, a field's address, and a call to code that
// is not compiled again. The compiler says which of them involve the type. Each must be of a form that is listed here.

const ALLOCATOR =
  /^(__builtin_)?([mc]alloc|realloc(array)?|aligned_alloc|(posix_)?memalign|alloca|operatornew(\[\])?)$/;
const MAP_PRIVATE = /\b0x02\b/;
/** These do the same to a larger object, if their length is its `sizeof`. */
const BY_LENGTH = /^(__builtin_+)?(mem(set|cpy|move)|(explicit_)?bzero|qsort|bsearch|munmap)(_chk)?$/;
/** These only keep a pointer, or hand it back. */
const BY_POINTER = /^(free|(__builtin_)?(prefetch|expect|addressof|launder)|_*(c11_)?atomic_\w+|__sync_\w+)$/;
const READS_BYTES = /^(bit_cast|as_(writable_)?bytes|size_bytes|\w*printf|reinterpret_pointer_cast)$/;

/** The units of one program. `project` has their expanded text. */
export interface Program {
  project: Project;
  views: readonly View[];
}

/** Everything in a unit that stands against a new layout of one type. */
export class Forms {
  private readonly concerns: Concern[] = [];
  /** The calls that are given a length in whole objects. */
  private readonly sized = new Set<number>();
  private readonly view: View;
  private readonly project: Project;

  constructor(
    private readonly layouts: Layouts,
    private readonly program: Program,
    private readonly hasAlignedNew: boolean,
  ) {
    [this.view, this.project] = [layouts.view, program.project];
  }

  check(): Concern[] {
    const { view, layouts } = this;
    for (const node of view.file.root.descendantsOfType(['sizeof_expression', 'alignof_expression']))
      if (this.isSize(node)) this.size(node);
    for (const node of view.answered) {
      const types = view.typesOf(node);
      const isCall = node.type === 'call_expression';
      if (isCall && types.some((type) => layouts.holds(type) || layouts.leadsTo(type))) this.result(node);
      if (node.type === 'new_expression' && types.some(layouts.leadsTo)) this.made(node);
      if (types.some(layouts.holds)) this.object(node);
      if (types.some(layouts.leadsTo)) this.pointer(node);
      else if (types.some((type) => layouts.leadsTo(targetOf(type)))) this.table(node);
    }
    for (const node of conversionsIn(view)) if (!view.typesOf(node).some(layouts.leadsTo)) this.origin(node);
    for (const field of layouts.record.fields)
      for (const use of view.usesOf(field)) this.field(use, field.name.at(-1));
    this.byName();
    return this.concerns;
  }

  private isSize(node: Node): boolean {
    return (
      /^(sizeof|alignof)_expression$/.test(node.type) &&
      this.view.typesOf(node.lastNamedChild).some(this.layouts.holds)
    );
  }

  /** A size may count an array's elements, or be the length for an allocator or for a function that takes one. */
  private size(inner: Node, depth = 0): undefined {
    const node = outermost(inner);
    const [site, parent] = [this.at(node), node.parent as Node];
    const [operator, cast, call] = [operatorOf(parent), castAround(site), callAround(site)];
    if (operator === '/' && parent.namedChildren.every((each) => this.isSize(bare(each)))) return;
    if (parent.type === 'binary_expression' && /^[*+]$/.test(operator)) return this.size(parent, depth);
    if (cast && isWide(cast.type)) return this.size(cast.node, depth);
    if (call && (this.allocates(call) || BY_LENGTH.test(call.name))) {
      this.sized.add(call.node.id);
      return this.allocates(call) ? this.raise('unaligned', `comes from ${call.name}`, node) : undefined;
    }
    const [kept, other] = (!call && receiversOf(this.project, site)) || [];
    if (
      !kept ||
      other ||
      kept.kind !== 'local' ||
      !isWide(kept.type) ||
      depth > 1 ||
      parent.type !== 'init_declarator'
    )
      return this.distrust(call ? `has its size passed to ${call.name}` : 'has its size used', node);
    for (const use of valuesOf(this.project, kept)) this.size(use.node, depth + 1);
  }

  /** The C library's allocators, and a function of the project's that passes its parameters straight to one. */
  private allocates(call: Call): boolean {
    const own = this.definitionsOf(call);
    if (own.length === 0)
      return (
        ALLOCATOR.test(call.name) || (call.name === 'mmap' && MAP_PRIVATE.test(call.args[3]?.text ?? ''))
      );
    return own.every(({ file, declaration, parameters }) =>
      declaration.descendantsOfType('call_expression').some((node) => {
        const inner = callAt({ file, node });
        const isPassed = ({ text }: Node): boolean =>
          !!inner?.args.some((each) => text.endsWith(` ${each.text}`));
        return (
          inner &&
          /^([mc]|re)alloc$/.test(inner.name) &&
          parameters?.namedChildren.every((each) => each.text.includes('*') || isPassed(each))
        );
      }),
    );
  }

  private definitionsOf({ file, callee }: Call): Binding[] {
    return resolve(this.project, { file, node: callee }).filter(isDefinition);
  }

  /** Whether what is called was compiled with the change: it is defined in one of the units, or is a library's template. */
  private isRebuilt(call: Call): boolean {
    const { file, callee, name } = call;
    if (BYTE_FUNCTION.test(name) || READS_BYTES.test(name) || /^operator(new|delete)/.test(name))
      return this.definitionsOf(call).length > 0;
    const declared = resolve(this.project, { file, node: callee });
    const isFunction = (each: Binding): boolean =>
      !!each.parameters && !/^virtual\b|\(\s*\*/.test(each.declaration.text.split(each.name)[0] ?? '');
    if (declared.length > 0) return declared.some((each) => isDefinition(each) || !isFunction(each));
    const named = this.view.named(name);
    const isType = named.some((entry) => entry.tag !== TAG.function && resolved(entry)?.tag !== TAG.base);
    const isOfLibrary =
      /^(::)?std::/.test(callee.text) || named.some((entry) => scopedName(entry).startsWith('std::'));
    // A method that the debug information lacks belongs to a template that was never instantiated.
    return (
      this.view.expansion.isCxx &&
      (isType || isOfLibrary || name === 'auto' || (callee.type === 'field_expression' && named.length === 0))
    );
  }

  private result(node: Node): undefined {
    const call = callAt(this.at(node));
    if (call && !CAST.test(call.name) && !BY_POINTER.test(call.name) && !this.isRebuilt(call))
      this.distrust(`comes from ${call.name}, which is not compiled with it,`, node);
  }

  private made(node: Node): undefined {
    const place = node.childForFieldName('placement')?.lastNamedChild;
    if (!place || place.text.endsWith('nothrow'))
      return this.hasAlignedNew
        ? undefined
        : this.raise('unaligned', 'comes from a `new` that ignores alignment', node);
    this.raise('unaligned', 'comes from a placement new', node);
    if (!this.view.typesOf(place).some(this.layouts.leadsTo) && !this.isAllocated(place))
      this.raise('unknown', 'is placed in memory that its sizeof did not size', node);
  }

  /** An object that is passed whole, perhaps by reference. */
  private object(inner: Node): undefined {
    const site = this.at(outermost(inner));
    const [call, cast] = [callAround(site), castAround(site)];
    if (site.node.parent?.type === 'throw_statement') this.raise('unaligned', 'is thrown', inner);
    if (/\bco_(await|yield|return)\b/.test(closest(inner, /^function_definition$/)?.text ?? ''))
      this.raise('unaligned', "may live in a coroutine's frame", inner);
    if (this.view.typesOf(inner).some(this.layouts.leadsTo)) return;
    if (cast) {
      if (cast.type !== 'void' && !cast.isChecked && !this.view.typesOf(cast.node).some(this.layouts.holds))
        this.raise('unknown', `is cast to ${cast.type}`, inner);
    } else if (call && site.node.parent?.type !== 'initializer_list' && !this.isRebuilt(call))
      this.raise('unknown', `is passed to ${call.name}, which is not compiled with it,`, inner);
  }

  /** A pointer to the type may stay one, be freed, be given with its length, or be a callback's argument. */
  private pointer(inner: Node): undefined {
    const node = outermost(inner);
    const [site, parent] = [this.at(node), node.parent as Node];
    const [call, cast] = [callAround(site), castAround(site)];
    const [own] = this.view.typesOf(inner).filter(this.layouts.leadsTo);
    if (/^(sizeof|alignof)_expression$/.test(parent.type) || this.destinationOf(node)?.id === node.id) return;
    if (parent.type.startsWith('gnu_asm')) return this.raise('unknown', 'is used by assembly', node);
    if (cast) {
      const targets = this.view.typesOf(cast.node);
      if (
        /^(void|bool|_Bool)$/.test(cast.type) ||
        (targets.length > 0 && targets.some((type) => areRelated(own, type)))
      )
        return;
      return targets.some(isVoidPointer)
        ? this.erased(cast.node, own)
        : this.raise('unknown', `is cast to ${cast.type}`, node);
    }
    if (call && parent.type !== 'initializer_list' && !this.isRebuilt(call)) return this.erased(node, own);
    const destinations = this.view.typesOf(this.destinationOf(node));
    const isErased =
      parent.type === 'initializer_list' ||
      (parent.type === 'initializer_pair' && !receiversOf(this.project, site))
        ? this.listedIn(node, isVoidPointer, /\bvoid\s*\*\s*\w+\s*[;[]/)
        : destinations.length > 0
          ? destinations.some(
              (type) => type?.tag === TAG.pointer && !destinations.some((each) => areRelated(own, each)),
            )
          : (receiversOf(this.project, site)?.some((each) => this.isVoid(each)) ??
            (!!call && this.mayTakeVoid(call)));
    if (isErased) this.erased(node, own);
  }

  /** Whether a call whose parameter is not known may be of a pointer to a function, or of a variadic one, that forgets the type. */
  private mayTakeVoid(call: Call & { index: number }): boolean {
    return (
      resolve(this.project, { file: call.file, node: call.callee }).some(
        ({ parameters, type, declaration }) => {
          const alias = new RegExp(
            String.raw`\b(typedef|using)\b[^;]*\b${type.match(/\w+/g)?.at(-1)}\b[^;]*;`,
          ).exec(call.file.code)?.[0];
          const parameter = parameterAt(parameters, call.index);
          return parameters
            ? !parameter || /\bvoid\b/.test(parameter.text)
            : /\bvoid\s*(const\s*)?\*/.test(`${declaration.text} ${alias}`);
        },
      ) ||
      /\bvoid\s*(const\s*)?\*/.test(
        this.project
          .mentioning(call.name)
          .flatMap(
            ({ code }) =>
              code.match(new RegExp(String.raw`\b${call.name}\s*\([^()]*\)\s*(noexcept\s*)?[:{]`, 'g')) ?? [],
          )
          .join(),
      )
    );
  }

  private isVoid({ type, pointers, dimensions }: Binding): boolean {
    if (type === 'void') return pointers + dimensions > 0;
    return (
      pointers === 0 &&
      this.view.named(type).some((entry) => entry.tag === TAG.typedef && isVoidPointer(resolved(entry)))
    );
  }

  /** The variable that an expression is assigned to or initialises. */
  private destinationOf(node: Node): Node | undefined {
    const { parent } = node;
    if (parent?.type === 'assignment_expression') return parent.childForFieldName('left') ?? undefined;
    const declarator = closest(
      parent as Node,
      /^(?!(pointer|array|reference|function|parenthesized)_declarator$)/,
    );
    return declarator?.type === 'init_declarator' ? layersOf(declarator).at(-1) : undefined;
  }

  /** Whether a value in braces may be for a member of some type. Where the list's own type is not known, any member may be meant. */
  private listedIn(node: Node, isMeant: (type: Entry | undefined) => boolean, anyMember?: RegExp): boolean {
    let list = node;
    while (/^initializer_(list|pair)$/.test(list.parent?.type ?? '')) list = list.parent as Node;
    const has = (given: Entry | undefined): boolean => {
      const type = resolved(given);
      return (
        isMeant(type) ||
        (type?.tag === TAG.array
          ? has(type.type)
          : !!type &&
            isRecord(type) &&
            !scopedName(type).startsWith('std::') &&
            partsOf(type).some((part) => has(part.type)))
      );
    };
    const types = this.view.typesOf(
      list.parent?.type === 'compound_literal_expression' ? list.parent : this.destinationOf(list),
    );
    return types.length > 0 ? types.some(has) : !!anyMember?.test(this.view.file.code);
  }

  /** A pointer whose type is forgotten. */
  private erased(inner: Node, own: Entry | undefined): undefined {
    const node = outermost(inner);
    const call = callAround(this.at(node));
    const name = call?.name ?? '';
    if (isOnlyTested(node) || (BY_POINTER.test(name) && !(call?.index === 0 && /atomic|sync/.test(name))))
      return;
    if (/^operatordelete/.test(name))
      return this.raise('unaligned', 'is freed by a call of operator delete', node);
    if (
      node.parent?.parent?.type === 'new_expression' &&
      node.parent.id === node.parent.parent.childForFieldName('placement')?.id &&
      this.view.typesOf(node.parent.parent).some(this.layouts.leadsTo)
    )
      return;
    if (call && this.sized.has(call.node.id)) {
      const isTyped = (each: Node): boolean =>
        this.view.typesOf(uncast(each)).some((type) => targetOf(type) === targetOf(own));
      if (/mem(cpy|move)/.test(name) ? call.args.slice(0, 2).every(isTyped) : true) return;
    }
    const partners = BY_LENGTH.test(name) ? [] : this.callbacksBeside(this.at(node));
    // What hands the pointer on to a callback may not look into it.
    const carriers = (receiversOf(this.project, this.at(node)) ?? [])
      .filter(isScoped)
      .flatMap((each) => valuesOf(this.project, each));
    const isRead = (use: Site): boolean =>
      !this.restores(use, own) &&
      (!!castAround(use) ||
        BYTE_FUNCTION.test(callAround(use)?.name ?? '') ||
        use.node.parent?.type === 'init_declarator');
    const isRestored = (use: Site): boolean => this.restores(use, own);
    if (
      partners.length === 0 ||
      carriers.some(isRead) ||
      !partners.every((each) => valuesOf(this.project, each).every(isRestored))
    )
      this.raise(
        'unknown',
        call ? `is passed to ${name} as plain memory` : 'has its address kept as a void*',
        node,
      );
  }

  /** The `void*` parameters that an argument is for: those of a function that is passed beside it, or else the callee's own. */
  private callbacksBeside(site: Site): Binding[] {
    const { file, node } = site;
    const siblings =
      (node.parent?.type === 'initializer_pair'
        ? node.parent.parent?.namedChildren.map((each) => each.lastNamedChild as Node)
        : /_list$/.test(node.parent?.type ?? '') && node.parent?.namedChildren) || [];
    const parameters = siblings
      .flatMap((each) => parametersOfFunction(this.project, { file, node: each }))
      .filter((each) => this.isVoid(each));
    return parameters.length > 0
      ? parameters
      : (receiversOf(this.project, site) ?? []).filter(
          (each, _, all) => all.every(isScoped) && this.isVoid(each),
        );
  }

  /** Whether a use of a `void*` only tests it, or turns it back into the pointer that it was. */
  private restores({ file, node: inner }: Site, own: Entry | undefined): boolean {
    const node = outermost(inner);
    const [view, cast] = [this.program.views.find((each) => each.file === file), castAround({ file, node })];
    const types = view?.typesOf(cast?.node ?? this.destinationOf(node)) ?? [];
    const isSame = (type: Entry | undefined): boolean => nameOf(targetOf(type)) === nameOf(targetOf(own));
    return (
      isOnlyTested(node) ||
      cast?.type === 'void' ||
      callAround({ file, node })?.name === 'free' ||
      (types.length > 0 && types.every(isSame))
    );
  }

  /** A pointer to such pointers, through which something else may set one. */
  private table(inner: Node): undefined {
    const cast = castAround(this.at(outermost(inner)));
    const call = cast && callAround(this.at(outermost(cast.node)));
    if (cast && /\bvoid\s*\*\s*\*/.test(cast.type) && !(call && this.sized.has(call.node.id)))
      this.distrust('is pointed to by what is set as a void*', inner);
  }

  /** Anything else that becomes a pointer to the type must be memory that was sized for it, or a callback's argument. */
  private origin(inner: Node): undefined {
    const { view, layouts, project } = this;
    const node = outermost(inner);
    const [site, parent, types] = [this.at(node), node.parent as Node, view.typesOf(inner)];
    const cast = castAround(site);
    const destination = cast?.node ?? this.destinationOf(node);
    if (destination?.id === node.id) return;
    const isNamed = ({ type, pointers, dimensions }: Binding): boolean =>
      view
        .named(type.replace(/^(struct|union)\s+/, ''))
        .some((entry) =>
          pointers + dimensions === 1
            ? layouts.holds(entry)
            : pointers === 0 && layouts.leadsTo(resolved(entry)),
        );
    const targets = view
      .typesOf(destination)
      .filter(
        (type) =>
          layouts.leadsTo(type) || (cast?.type.includes('&') && !cast.isChecked && layouts.holds(type)),
      );
    const isOurs = destination
      ? targets.length > 0
      : (receiversOf(project, site)?.some(isNamed) ??
        (parent.type.startsWith('initializer') &&
          types.some(isVoidPointer) &&
          this.listedIn(node, layouts.leadsTo)));
    if (!isOurs || /^[(\s]*(\(\s*void\s*\*\s*\))?[\s(]*0[\s)]*$/.test(node.text) || this.isAllocated(node))
      return;
    if (types.some((type) => targets.some((target) => areRelated(type, target)))) return;
    if (!this.isHandedBack(node)) this.distrust('is made from other memory', node);
  }

  /** Whether an expression is, or is a local that is only ever given, the result of a call with a length in whole objects. */
  private isAllocated(given: Node): boolean {
    const node = uncast(given);
    if (node.type !== 'identifier') return this.sized.has(node.id);
    const [local] = resolve(this.project, this.at(node));
    const uses =
      local?.kind === 'local' ? valuesOf(this.project, local).map((each) => each.node.parent as Node) : [];
    const sources = [
      local?.declarator.childForFieldName('value'),
      ...uses
        .filter((each) => each.type === 'assignment_expression' && each.firstChild?.text === node.text)
        .map((each) => each.lastChild),
    ];
    const lent = uses
      .filter((each) => operatorOf(each) === '&')
      .map((each) => callAround(this.at(each))?.node);
    const isSized = (each: Node | null | undefined): boolean => !!each && this.sized.has(uncast(each).id);
    const all = [
      ...sources.filter(
        (each) =>
          each && !/^(__null|nullptr|[(\s]*(void\s*\*\s*\))?0[\s)]*)$/.test(each.text.replace(/\s+/g, '')),
      ),
      ...lent,
    ];
    return uses.length > 0 && all.length > 0 && all.every(isSized);
  }

  /** Whether it is a `void*` that was one of ours: a local that is given one, or a parameter of a function that is only named beside one. */
  private isHandedBack(node: Node): boolean {
    const isOurs = (file: Site['file'], each: Node): boolean => {
      const view = this.program.views.find((other) => other.file === file);
      const names = this.layouts.holders.map(nameOf);
      return !!view
        ?.typesOf(uncast(each.type === 'initializer_pair' ? (each.lastNamedChild as Node) : each))
        .some((type) => names.includes(nameOf(targetOf(type))));
    };
    const [binding] = uncast(node).type === 'identifier' ? resolve(this.project, this.at(uncast(node))) : [];
    if (binding?.kind !== 'parameter')
      return (
        !!binding?.declarator.childForFieldName('value') &&
        isOurs(binding.file, binding.declarator.childForFieldName('value') as Node)
      );
    const name =
      binding.scope.type === 'function_definition'
        ? layersOf(binding.scope.childForFieldName('declarator') as Node).at(-1)
        : undefined;
    const [owner] = name ? resolve(this.project, this.at(name)).filter(isDefinition) : [];
    const mentions = owner
      ? valuesOf(this.project, { ...owner, parameters: undefined })
      : [this.at(binding.scope)];
    return (
      mentions.length > 0 &&
      mentions.every(({ file, node: mention }) => {
        const list =
          mention.parent?.type === 'call_expression'
            ? mention.parent.lastChild
            : closest(mention, /^(argument|initializer)_list$/);
        return list?.namedChildren.some((each) => isOurs(file, each));
      })
    );
  }

  /** A field's address may reach that field alone. */
  private field(use: Site, name: string | undefined): undefined {
    const types = this.layouts.changed
      .flatMap(partsOf)
      .filter((part) => part.name === name)
      .map(({ type }) => resolved(type));
    const site = this.at(expressionOf(use.node));
    // A pointer to a member allows no arithmetic.
    if (site.node.type === 'qualified_identifier' && operatorOf(site.node.parent as Node) === '&') return;
    const isScalar = types.some((type) => type?.tag === TAG.base);
    const confinement = new Confinement(
      this.project,
      isScalar ? this.layouts.record.fields.find((each) => each.name.at(-1) === name)?.type : undefined,
    );
    confinement.object(site);
    // Whoever is lent a struct or a pointer cannot know what lies beside it. A number may be taken for the first of an array.
    for (const { effect, text, isLost, isFar } of confinement.concerns)
      if (isScalar || this.layouts.isSlot || !isLost)
        this.concerns.push({ effect: isFar ? 'unknown' : effect, text: `has a field that ${text}` });
  }

  /** What the compiler gives no type for: an offset, and code that could not be parsed or asked about. */
  private byName(): undefined {
    const { view, layouts } = this;
    const aliases = [...layouts.holders, ...view.withTag(TAG.typedef).filter(layouts.holds)];
    const names = new Set([...layouts.record.aliases, ...aliases.map(({ name }) => name.replace(/<.*/, ''))]);
    const isNamedIn = (text: string): boolean => !!text.match(/\w+/g)?.some((word) => names.has(word));
    const fields = new Set(layouts.holders.flatMap(partsOf).map(({ name }) => name));
    for (const { 1: type = '', 2: field = '', index } of view.file.code.matchAll(
      /offsetof\s*\(([^;]*?),\s*(\w+)/g,
    ))
      if (
        isNamedIn(type) ||
        (fields.has(field) && view.named(type.trim().split(/\W+/).at(-1) ?? '').length === 0)
      )
        this.concerns.push(concernAt('unknown', 'has the offset of a field taken', view.file, index));
    for (const { 1: type = '', index } of view.file.code.matchAll(
      /\b_Atomic[\s(]+(?:struct\s+)?(\w+)\b(?!\s*\*)/g,
    ))
      if (names.has(type))
        this.concerns.push(concernAt('unknown', 'is made atomic as a whole', view.file, index));
    const rows = new Set(
      layouts.record.fields.flatMap((field) => view.usesOf(field)).map(({ node }) => node.startPosition.row),
    );
    const isRisky = (node: Node): boolean =>
      /^(sizeof|alignof|cast)_expression$/.test(outermost(node).parent?.type ?? '') ||
      /^(cast|new)_expression$/.test(node.type);
    const mayHaveIt = (node: Node): boolean => {
      const head = closest(node, /^function_definition$/)?.childForFieldName('declarator');
      const instances = view.named((head && declaredName(head).at(-1)) ?? '');
      const parts = instances.flatMap(({ children }) =>
        children.flatMap((child) => [child, ...child.children]),
      );
      return parts.some(({ type }) => layouts.holds(type) || layouts.leadsTo(resolved(type)));
    };
    const unread = [...view.unanswered.filter(isRisky), ...view.file.root.descendantsOfType('ERROR')];
    for (const node of unread)
      if (
        isNamedIn(node.text) ||
        rows.has(node.startPosition.row) ||
        (node.type !== 'ERROR' && mayHaveIt(node))
      )
        this.distrust('may be used in code that hazlab cannot read', node);
  }

  private at(node: Node): Site {
    return { file: this.view.file, node };
  }

  /** For a use that may also be where objects get their memory. */
  private distrust(what: string, node: Node): undefined {
    this.raise('unknown', what, node);
    this.raise('unaligned', what, node);
  }

  private raise(effect: Concern['effect'], what: string, node: Node): undefined {
    this.concerns.push(concernAt(effect, what, this.view.file, node.startIndex));
  }
}

const conversions = new WeakMap<View, Node[]>();

/** The expressions that may become pointers of another type. Only C does that without a cast. */
function conversionsIn(view: View): Node[] {
  const isConverted = (node: Node): boolean =>
    (!view.expansion.isCxx && view.typesOf(node).some((type) => type?.tag === TAG.pointer)) ||
    !!castAround({ file: view.file, node: outermost(node) });
  if (!conversions.has(view)) conversions.set(view, view.answered.filter(isConverted));
  return conversions.get(view) ?? [];
}

function isWide(type: string): boolean {
  return /\b(auto|s?size_t|long|int|unsigned|u?int(32|64)_t)$/.test(type) && !/short/.test(type);
}

function nameOf(type: Entry | undefined): string {
  return type ? scopedName(type) : 'void';
}

/** Pointers to one type, or to a record and its base. */
function areRelated(a: Entry | undefined, b: Entry | undefined): boolean {
  const [one, other] = [targetOf(a), targetOf(b)];
  return !!one && (one === other || extendsRecord(one, other) || extendsRecord(other, one));
}

function uncast(given: Node): Node {
  const node = bare(given);
  if (node.type === 'cast_expression') return uncast(node.lastNamedChild as Node);
  const operand = /^\w+_cast\s*</.test(node.text) && node.childForFieldName('arguments')?.firstNamedChild;
  return operand && node.firstChild?.type === 'template_function' ? uncast(operand) : node;
}
