import * as EM from 'enumap'
import { pipe } from 'fp-ts/function'
import { typeOf } from './support.js'

// prettier-ignore
const List = EM.schema([
  'k00', 'k01', 'k02', 'k03', 'k04', 'k05', 'k06', 'k07', 'k08', 'k09', 'k0a', 'k0b', 'k0c', 'k0d', 'k0e', 'k0f',
  'k10', 'k11', 'k12', 'k13', 'k14', 'k15', 'k16', 'k17', 'k18', 'k19', 'k1a', 'k1b', 'k1c', 'k1d', 'k1e', 'k1f',
  'k20', 'k21', 'k22', 'k23', 'k24', 'k25', 'k26', 'k27', 'k28', 'k29', 'k2a', 'k2b', 'k2c', 'k2d', 'k2e', 'k2f',
  'k30', 'k31', 'k32', 'k33', 'k34', 'k35', 'k36', 'k37', 'k38', 'k39', 'k3a', 'k3b', 'k3c', 'k3d', 'k3e', 'k3f',
  'k40', 'k41', 'k42', 'k43', 'k44', 'k45', 'k46', 'k47', 'k48', 'k49', 'k4a', 'k4b', 'k4c', 'k4d', 'k4e', 'k4f',
  'k50', 'k51', 'k52', 'k53', 'k54', 'k55', 'k56', 'k57', 'k58', 'k59', 'k5a', 'k5b', 'k5c', 'k5d', 'k5e', 'k5f',
  'k60', 'k61', 'k62', 'k63', 'k64', 'k65', 'k66', 'k67', 'k68', 'k69', 'k6a', 'k6b', 'k6c', 'k6d', 'k6e', 'k6f',
  'k70', 'k71', 'k72', 'k73', 'k74', 'k75', 'k76', 'k77', 'k78', 'k79', 'k7a', 'k7b', 'k7c', 'k7d', 'k7e', 'k7f',
  'k80', 'k81', 'k82', 'k83', 'k84', 'k85', 'k86', 'k87', 'k88', 'k89', 'k8a', 'k8b', 'k8c', 'k8d', 'k8e', 'k8f',
  'k90', 'k91', 'k92', 'k93', 'k94', 'k95', 'k96', 'k97', 'k98', 'k99', 'k9a', 'k9b', 'k9c', 'k9d', 'k9e', 'k9f',
  'ka0', 'ka1', 'ka2', 'ka3', 'ka4', 'ka5', 'ka6', 'ka7', 'ka8', 'ka9', 'kaa', 'kab', 'kac', 'kad', 'kae', 'kaf',
  'kb0', 'kb1', 'kb2', 'kb3', 'kb4', 'kb5', 'kb6', 'kb7', 'kb8', 'kb9', 'kba', 'kbb', 'kbc', 'kbd', 'kbe', 'kbf',
  'kc0', 'kc1', 'kc2', 'kc3', 'kc4', 'kc5', 'kc6', 'kc7', 'kc8', 'kc9', 'kca', 'kcb', 'kcc', 'kcd', 'kce', 'kcf',
  'kd0', 'kd1', 'kd2', 'kd3', 'kd4', 'kd5', 'kd6', 'kd7', 'kd8', 'kd9', 'kda', 'kdb', 'kdc', 'kdd', 'kde', 'kdf',
  'ke0', 'ke1', 'ke2', 'ke3', 'ke4', 'ke5', 'ke6', 'ke7', 'ke8', 'ke9', 'kea', 'keb', 'kec', 'ked', 'kee', 'kef',
  'kf0', 'kf1', 'kf2', 'kf3', 'kf4', 'kf5', 'kf6', 'kf7', 'kf8', 'kf9', 'kfa', 'kfb', 'kfc', 'kfd', 'kfe', 'kff',
])

// prettier-ignore
enum Byte {
  k00, k01, k02, k03, k04, k05, k06, k07, k08, k09, k0a, k0b, k0c, k0d, k0e, k0f,
  k10, k11, k12, k13, k14, k15, k16, k17, k18, k19, k1a, k1b, k1c, k1d, k1e, k1f,
  k20, k21, k22, k23, k24, k25, k26, k27, k28, k29, k2a, k2b, k2c, k2d, k2e, k2f,
  k30, k31, k32, k33, k34, k35, k36, k37, k38, k39, k3a, k3b, k3c, k3d, k3e, k3f,
  k40, k41, k42, k43, k44, k45, k46, k47, k48, k49, k4a, k4b, k4c, k4d, k4e, k4f,
  k50, k51, k52, k53, k54, k55, k56, k57, k58, k59, k5a, k5b, k5c, k5d, k5e, k5f,
  k60, k61, k62, k63, k64, k65, k66, k67, k68, k69, k6a, k6b, k6c, k6d, k6e, k6f,
  k70, k71, k72, k73, k74, k75, k76, k77, k78, k79, k7a, k7b, k7c, k7d, k7e, k7f,
  k80, k81, k82, k83, k84, k85, k86, k87, k88, k89, k8a, k8b, k8c, k8d, k8e, k8f,
  k90, k91, k92, k93, k94, k95, k96, k97, k98, k99, k9a, k9b, k9c, k9d, k9e, k9f,
  ka0, ka1, ka2, ka3, ka4, ka5, ka6, ka7, ka8, ka9, kaa, kab, kac, kad, kae, kaf,
  kb0, kb1, kb2, kb3, kb4, kb5, kb6, kb7, kb8, kb9, kba, kbb, kbc, kbd, kbe, kbf,
  kc0, kc1, kc2, kc3, kc4, kc5, kc6, kc7, kc8, kc9, kca, kcb, kcc, kcd, kce, kcf,
  kd0, kd1, kd2, kd3, kd4, kd5, kd6, kd7, kd8, kd9, kda, kdb, kdc, kdd, kde, kdf,
  ke0, ke1, ke2, ke3, ke4, ke5, ke6, ke7, ke8, ke9, kea, keb, kec, ked, kee, kef,
  kf0, kf1, kf2, kf3, kf4, kf5, kf6, kf7, kf8, kf9, kfa, kfb, kfc, kfd, kfe, kff,
}

const list = EM.make(List, 0)
typeOf(EM.values(list).length).is<256>()
typeOf(pipe(list, EM.set('kff', 1), EM.add(list), EM.map(String), EM.get('k00'))).is<string>()
typeOf(EM.fromTuple(List)(EM.values(list))).is<typeof list>()
// @ts-expect-error a misspelt key
pipe(list, EM.get('kfg'))

const bytes = EM.make(EM.schemaFromEnum(Byte), 0)
typeOf(pipe(bytes, EM.set(Byte.kff, 1), EM.setMany({ k01: 2 }), EM.toRecord).k80).is<number>()
typeOf(EM.fromRecord(EM.schemaOf(bytes))(EM.toRecord(bytes))).is<typeof bytes>()
