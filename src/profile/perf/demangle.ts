// The names in symbols of the Itanium C++ ABI, for profiles made with --no-demangle. Types are followed only to find
// where they end and what a later back-reference means, so the text is good for matching and not for showing.

const OPERATORS = new Map(
  (
    'nw: new,na: new[],dl: delete,da: delete[],aw: co_await,ps:+,ng:-,ad:&,de:*,co:~,pl:+,mi:-,ml:*,dv:/,rm:%,an:&,' +
    'or:|,eo:^,aS:=,pL:+=,mI:-=,mL:*=,dV:/=,rM:%=,aN:&=,oR:|=,eO:^=,ls:<<,rs:>>,lS:<<=,rS:>>=,eq:==,ne:!=,lt:<,gt:>,' +
    'le:<=,ge:>=,ss:<=>,nt:!,aa:&&,oo:||,pp:++,mm:--,pm:->*,pt:->,cl:(),ix:[]'
  )
    .split(',')
    .map((entry): [string, string] => [entry.slice(0, 2), entry.slice(3)]),
).set('cm', ',');

const ABBREVIATIONS: Record<string, string> = {
  Sa: 'std::allocator',
  Sb: 'std::basic_string',
  Ss: 'std::string',
  Si: 'std::istream',
  So: 'std::ostream',
  Sd: 'std::iostream',
};

/** Back-references can double the text at each step. */
const LONGEST = 4000;

class Malformed extends Error {}

class NameReader {
  private readonly substitutions: string[] = [];

  constructor(private rest: string) {}

  private take(pattern: RegExp): string | undefined {
    const taken = pattern.exec(this.rest)?.[0];
    this.rest = this.rest.slice(taken?.length ?? 0);
    return taken;
  }

  private remember(text: string): string {
    this.substitutions.push(text.length > LONGEST ? '_' : text);
    return text;
  }

  private untilEnd(read: () => string): string[] {
    const parts: string[] = [];
    while (!this.take(/^E/)) parts.push(read());
    return parts;
  }

  name(): string {
    if (this.take(/^N[rVK]*[RO]?/)) return this.nestedName();
    if (this.take(/^Z/)) {
      const enclosing = this.name();
      this.untilEnd(() => this.type());
      this.take(/^d\d*_/);
      const entity = this.name();
      this.take(/^(?:__\d+_|_\d)/);
      return `${enclosing}()::${entity}`;
    }
    const name = `${this.take(/^St/) ? 'std::' : ''}${this.unqualifiedName('')}`;
    return this.rest.startsWith('I') ? this.remember(name) + this.templateArguments() : name;
  }

  private nestedName(): string {
    let [name, last] = ['', ''];
    while (!this.take(/^M?E/)) {
      this.take(/^M/);
      const known = this.take(/^St/) ? 'std' : this.substitution();
      if (this.rest.startsWith('I') && !known) name += this.templateArguments();
      else {
        last = known ?? this.take(/^T\d*_/) ?? this.unqualifiedName(last);
        name += `${name && '::'}${last}`;
      }
      if (!known && !this.rest.startsWith('E')) this.remember(name);
    }
    return name;
  }

  private unqualifiedName(owner: string): string {
    const name = this.untaggedName(owner.replace(/^.*::/, ''));
    while (this.take(/^B/)) this.identifier();
    return name;
  }

  private untaggedName(owner: string): string {
    this.take(/^L/);
    if (/^\d/.test(this.rest)) return this.identifier().replace(/^_GLOBAL__N.*/, '(anonymous namespace)');
    if (this.take(/^C\d/)) return owner;
    // An inherited constructor goes by its base class.
    if (this.take(/^CI\d/)) return this.type().replace(/<.*/, '').replace(/^.*::/, '');
    if (this.take(/^D\d/)) return `~${owner}`;
    if (this.take(/^Ut\d*_/)) return '{unnamed}';
    if (this.take(/^Ul/)) {
      this.untilEnd(() => this.type());
      this.take(/^\d*_/);
      return '{lambda()#1}';
    }
    if (this.take(/^cv/)) return `operator ${this.take(/^b/) ? 'bool' : this.type()}`;
    const sign = OPERATORS.get(this.take(/^\w\w/) ?? '');
    if (!sign) throw new Malformed();
    return `operator${sign}${this.rest.startsWith('I') ? ' ' : ''}`;
  }

  private identifier(): string {
    const length = Number(this.take(/^\d+/));
    if (!(length <= this.rest.length)) throw new Malformed();
    const name = this.rest.slice(0, length);
    this.rest = this.rest.slice(length);
    return name;
  }

  private substitution(): string | undefined {
    const code = this.take(/^S(?:[absiod]|[0-9A-Z]*_)/);
    if (!code) return undefined;
    const index = code === 'S_' ? 0 : Number.parseInt(code.slice(1), 36) + 1;
    return ABBREVIATIONS[code] ?? this.substitutions[index] ?? '_';
  }

  private templateArguments(): string {
    return this.take(/^I/) ? `<${this.untilEnd(() => this.argument()).join(', ')} >` : '';
  }

  private argument(): string {
    if (this.take(/^[JI]/)) return this.untilEnd(() => this.argument()).join(', ');
    if (this.take(/^X/)) this.untilEnd(() => this.expressionPart());
    else if (this.take(/^L_Z/)) {
      this.name();
      this.untilEnd(() => this.type());
    } else if (this.take(/^L/)) {
      this.type();
      this.take(/^[^E]*E/);
    } else return this.type();
    return '_';
  }

  private expressionPart(): string {
    if (/^\d/.test(this.rest)) this.identifier();
    else if (/^[A-Z]/.test(this.rest)) this.argument();
    else if (this.take(/^(?:cl|il|tl)/)) this.untilEnd(() => this.expressionPart());
    else if (this.take(/^(?:st|at|cv|sc)/)) this.type();
    else if (!this.take(/^(?:fp[rVK]*\d*_|[a-z]\w)/)) throw new Malformed();
    return '_';
  }

  private type(): string {
    if (this.take(/^(?:[a-qs-tv-z]|D[acdefhinsu]|DF\d+_)/)) return '_';
    if (this.take(/^(?:[rVK]+(?=(?:Do)?F))?(?:Do)?FY?/))
      return this.remember(`(${this.untilEnd(() => this.take(/^[RO](?=E)/) ?? this.type()).join(', ')})`);
    if (this.take(/^(?:[rVK]+|[PROCG]|Dp|A\d*_|AT\d*__|Dv\d+_)/)) return this.remember(this.type());
    if (this.take(/^M/)) return this.remember(`(${this.type()}, ${this.type()})`);
    if (this.take(/^D[tT]/)) return this.remember(this.untilEnd(() => this.expressionPart()).join(''));
    const known = this.take(/^T\d*_/) ? this.remember('_') : this.substitution();
    if (known) return this.rest.startsWith('I') ? this.remember(known + this.templateArguments()) : known;
    return this.remember(this.name());
  }
}

/** The symbol itself if it is not mangled, or is in a form that this does not follow. */
export function demangle(symbol: string): string {
  // Mach-O adds an underscore, and a thunk puts its offsets before the function that it leads to.
  const prefix = /^_?_Z(?:Thn?\d+_|Tvn?\d+_n?\d+_)?/.exec(symbol)?.[0];
  if (!prefix) return symbol;
  try {
    return new NameReader(symbol.slice(prefix.length, LONGEST)).name();
  } catch (error) {
    if (error instanceof Malformed) return symbol;
    throw error;
  }
}
