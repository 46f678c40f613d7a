import type { Site } from '../bindings.ts';
import { resolve } from '../bindings.ts';
import { Confinement } from '../confinement.ts';
import { outermost } from '../flow.ts';
import type { Audit } from './audit.ts';

const SCALAR = /^(std::)?(_Atomic|atomic|(un)?signed|char|short|int|long|float|double|bool|\w+_t\b)/;

/** Reaching one field from another is undefined already, so an address that merely leaves sight is let be. */
export function followField(audit: Audit, site: Site): undefined {
  if (
    !/^(pointer_expression|init_declarator|argument_list|return_statement)$/.test(
      outermost(site.node).parent?.type ?? '',
    )
  )
    return;
  const fields = resolve(audit.project, site);
  const isScalar = fields.every(
    ({ type, pointers, dimensions }) => SCALAR.test(type) && pointers + dimensions === 0,
  );
  const confinement = new Confinement(audit.project, isScalar ? fields[0]?.type : undefined);
  confinement.object(site);
  for (const { effect, text, isLost, isFar } of confinement.concerns)
    if (!isLost)
      audit.concerns.push({ effect: isFar ? 'unknown' : effect, text: `has a field that ${text}` });
}
